// Which modules a built file names. Some files hold code as text, so this parses them.
const fs = require('node:fs');
const ts = require('typescript');

const LOADS = /^(require|require\.resolve|import)$/;

function requestOf(node, source) {
  if (ts.isCallExpression(node) && LOADS.test(node.expression.getText(source))) {
    // With `paths`, the module is looked up in the user's project.
    return node.arguments.length === 1 ? node.arguments[0] : undefined;
  }
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (ts.isExternalModuleReference(node)) return node.expression;
  return node.moduleSpecifier;
}

/** The literal requests of a script or a declaration file. */
function requestsOf(file) {
  const source = ts.createSourceFile(file, fs.readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  const requests = new Set(source.typeReferenceDirectives.map(({ fileName }) => fileName));
  (function visit(node) {
    const request = requestOf(node, source);
    if (request && ts.isStringLiteralLike(request)) requests.add(request.text);
    ts.forEachChild(node, visit);
  })(source);
  return [...requests];
}

module.exports = { requestsOf };
