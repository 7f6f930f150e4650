// What an alias to `false` gives.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
declare const empty: any;
export = empty;
