// For tsc, which cannot read single-file components. vue-tsc finds their real types first.
declare module '*.vue' {
  const component: import('vue').DefineComponent<Record<string, unknown>>;
  export default component;
}
