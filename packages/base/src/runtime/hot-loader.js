// Stands in for react-hot-loader. It is bundled as it is, so it keeps to ES5.
function same(value) {
  return value;
}

// The package's root has hot(App), and its main file hot(module)(App).
exports.hot = function (first) {
  return typeof first === 'function' || first.$$typeof ? first : same;
};
exports.AppContainer = function (props) {
  return props.children;
};
exports.areComponentsEqual = function (a, b) {
  return a === b;
};
exports.cold = same;
exports.setConfig = exports.configureComponent = function () {};
