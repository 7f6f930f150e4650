// Preloaded into a tool. Appends the packages that it loaded to the file LOADED_PACKAGES.
const { appendFileSync } = require('node:fs');

process.on('exit', () => {
  const names = Object.keys(require.cache).map(
    (file) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file.replaceAll('\\', '/'))?.[1],
  );
  appendFileSync(process.env.LOADED_PACKAGES, `${[...new Set(names)].join('\n')}\n`);
});
