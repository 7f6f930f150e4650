// Finds the Chromium that the browser tests drive. Run as a script, it obtains one if there is none.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
const ADVICE =
  'The browser tests need Chromium. Put it on PATH, set CHROME_BIN, or run: npx playwright-core install chromium';

function locate() {
  const { CHROME_BIN, PATH = '' } = process.env;
  if (CHROME_BIN) {
    if (fs.existsSync(CHROME_BIN)) return CHROME_BIN;
    throw new Error(`CHROME_BIN is ${CHROME_BIN}, which does not exist. ${ADVICE}`);
  }
  const onPath = PATH.split(path.delimiter).flatMap((dir) => NAMES.map((n) => path.join(dir, n)));
  return (
    onPath.find(fs.existsSync) ??
    [require('playwright-core').chromium.executablePath()].find(fs.existsSync)
  );
}

function findChromium() {
  const found = locate();
  if (!found) throw new Error(ADVICE);
  return found;
}

function ensureChromium() {
  const run = (command, ...args) => spawnSync(command, args, { stdio: 'inherit' }).status === 0;
  if (!locate() && process.getuid?.() === 0 && run('apt-get', 'update', '-qq')) {
    run('apt-get', 'install', '-y', '-qq', 'chromium');
  }
  if (!locate()) {
    const playwright = path.dirname(require.resolve('playwright-core/package.json'));
    run(process.execPath, path.join(playwright, 'cli.js'), 'install', 'chromium');
  }
  return findChromium();
}

module.exports = { findChromium };

if (require.main === module) {
  try {
    ensureChromium();
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}
