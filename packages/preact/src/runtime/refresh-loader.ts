import type { LoaderDefinitionFunction } from 'webpack';

// It only follows the code, so the source map holds: the two functions are hoisted.
const FOOTER = `
;function $RefreshReg$(type, name) { __preact_refresh__.register(__webpack_module__, type, name); }
function $RefreshSig$() { return __preact_refresh__.signer(); }
__preact_refresh__.ran(__webpack_module__);
`;

// A page's template runs in Node, where there is nothing to refresh.
const INERT_FOOTER = `
;function $RefreshReg$() {}
function $RefreshSig$() { return function (type) { return type; }; }
`;

/** Connects the calls that the refresh transform writes to the client. */
const refreshLoader: LoaderDefinitionFunction = function (source, map) {
  const { target } = this._compiler?.options ?? {};
  const inNode = this._compiler?.name === 'HtmlWebpackCompiler' || target === 'node';
  this.callback(null, source + (inNode ? INERT_FOOTER : FOOTER), map);
};

export default refreshLoader;
