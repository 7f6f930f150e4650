// Runs commands as a user would in a folder of their own, with nothing of this checkout in reach.
const os = require('node:os');
const path = require('node:path');
const { stripVTControlCharacters } = require('node:util');
const spawn = require('cross-spawn');
const { root } = require('../packages');

const LIMIT = 30 * 60_000;
// What `npm run` says about this checkout. The user's own settings, such as the registry, stay.
const OURS = /^(npm_(package_|lifecycle_|config_(local_prefix|user_agent))|NODE_(ENV|PATH)$)/i;

const running = new Set();
process.on('exit', () => running.forEach((stop) => stop()));
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
}

/** Starts a command, with the folders of `bins` first on its PATH. */
function start(command, args, { cwd, env, bins = [] } = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !OURS.test(name));
  const paths = process.env.PATH.split(path.delimiter).filter((dir) => !dir.startsWith(root));
  const child = spawn(command, args, {
    cwd,
    env: {
      ...Object.fromEntries(inherited),
      PATH: [...bins, ...paths].join(path.delimiter),
      npm_config_loglevel: 'notice',
      npm_config_audit: 'false',
      npm_config_fund: 'false',
      npm_config_update_notifier: 'false',
      ...env,
    },
    stdio: ['ignore', 'pipe', 'pipe'],
    // A group of its own, so that stopping a package manager also stops the script that it runs.
    detached: true,
  });
  const text = { stdout: '', output: '' };
  child.stdout.setEncoding('utf8').on('data', (chunk) => (text.stdout += chunk));
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (chunk) => (text.output += chunk));
  }
  child.on('error', (error) => (text.output += error.message));

  const stop = () => {
    try {
      if (running.has(stop)) process.kill(-child.pid, 'SIGKILL');
    } catch {
      // It has just ended.
    }
  };
  running.add(stop);
  const timer = setTimeout(stop, LIMIT);
  const output = () => stripVTControlCharacters(text.output);
  const failure = (why) => new Error(`${[command, ...args].join(' ')} ${why}:\n${output()}`);
  const done = new Promise((resolve) => {
    child.on('close', (status, signal) => {
      running.delete(stop);
      clearTimeout(timer);
      resolve({ status: signal ?? status, stdout: text.stdout, output: output() });
    });
  });

  return {
    done,
    failure,
    async waitFor(pattern) {
      while (!pattern.test(output())) {
        if (!running.has(stop)) throw failure(`never printed ${pattern}`);
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
      return output().match(pattern);
    },
    stop() {
      stop();
      return done;
    },
  };
}

/** Runs a command to its end, and throws with its output unless it ends with `status`. */
async function run(command, args, { status = 0, ...options } = {}) {
  const { done, failure } = start(command, args, options);
  const result = await done;
  if (result.status !== status) throw failure(`ended with ${result.status}`);
  return result;
}

module.exports = { run, start };
