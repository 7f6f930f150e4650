// Runs in the page, uncompiled. Once an update is applied, there is no more of it to wait for.
var runtime = require('react-refresh/runtime');

if (module.hot) {
  module.hot.addStatusHandler(function (status) {
    // In a task of its own, so that an error in rendering does not count as a failed update.
    if (status === 'idle') setTimeout(runtime.performReactRefresh);
  });
}
