// Loaded before the app that the watcher starts: ends it if the watcher is killed.
const index = process.execArgv.indexOf(`--require=${__filename}`);

if (process.channel && index >= 0) {
  // The processes that the app forks are its own business.
  process.execArgv.splice(index, 1);
  Object.defineProperty(process, Symbol.for('neutrino-kit.watched'), { value: true });
  process.once('disconnect', () => {
    setTimeout(() => process.exit(1), 3000).unref();
    process.kill(process.pid, 'SIGTERM');
  });
  // A script that has done its work still ends.
  process.channel.unref();
}
