// What an alias to `false` gives: a module from which any name can be imported.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
declare const empty: any;
export = empty;
