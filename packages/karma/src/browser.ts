import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { KarmaOptions } from './options';

const onPath = (...names: string[]): boolean =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .some((dir) => names.some((name) => existsSync(join(dir, name))));

/** Headless Chrome, or Chromium where only that is installed. */
export function browserOptions(): KarmaOptions {
  const { CHROME_BIN, CHROMIUM_BIN, CI } = process.env;
  const chrome = CHROME_BIN || onPath('google-chrome', 'google-chrome-stable');
  const base =
    !chrome && (CHROMIUM_BIN || onPath('chromium', 'chromium-browser'))
      ? 'ChromiumHeadless'
      : 'ChromeHeadless';
  // The sandbox cannot start as root, nor in most CI containers.
  const unsandboxed = CI || process.getuid?.() === 0;
  return {
    browsers: [unsandboxed ? 'ChromeCI' : base],
    customLaunchers: { ChromeCI: { base, flags: ['--no-sandbox'] } },
  };
}
