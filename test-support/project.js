const { spawn } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { stripVTControlCharacters } = require('node:util');

const repository = path.join(__dirname, '..');
const folders = [];
const children = new Set();

// Tools whose command is not named after their package.
const PACKAGE_OF = {
  tsc: 'typescript',
  webpack: 'webpack-cli',
  rspack: '@rspack/cli',
  neutrino: '@neutrino-kit/cli',
  'rewrite-tsconfig': '@neutrino-kit/typescript',
};

function scriptOf(tool) {
  const dir = path.join(repository, 'node_modules', PACKAGE_OF[tool] ?? tool);
  const { bin } = JSON.parse(fs.readFileSync(path.join(dir, 'package.json'), 'utf8'));
  return path.join(dir, typeof bin === 'string' ? bin : (bin[tool] ?? Object.values(bin)[0]));
}

/** A small real project in a temporary folder. It finds the repository's packages one level up. */
class Project {
  constructor(name) {
    const parent = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'neutrino-kit-')));
    folders.push(parent);
    fs.symlinkSync(
      path.join(repository, 'node_modules'),
      path.join(parent, 'node_modules'),
      'junction',
    );
    this.root = path.join(parent, name);
    fs.mkdirSync(this.root, { recursive: true });
  }

  path(...parts) {
    return path.join(this.root, ...parts);
  }

  /** Writes `{ relative path: string, Buffer or JSON value }`. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      const raw = typeof content === 'string' || Buffer.isBuffer(content);
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), raw ? content : `${JSON.stringify(content, null, 2)}\n`);
    }
    return this;
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  exists(name) {
    return fs.existsSync(this.path(name));
  }

  /** The files under a folder, relative to it, sorted. */
  list(dir) {
    return fs
      .readdirSync(this.path(dir), { recursive: true })
      .filter((file) => fs.statSync(this.path(dir, file)).isFile())
      .map((file) => file.replaceAll(path.sep, '/'))
      .sort();
  }

  /** Starts `node` or an installed tool, and returns `{ child, done, output(), waitFor(), stop() }`. */
  start(tool, args = [], { env = {}, cwd = '.' } = {}) {
    const child = spawn(process.execPath, tool === 'node' ? args : [scriptOf(tool), ...args], {
      cwd: this.path(cwd),
      env: {
        ...process.env,
        NODE_ENV: undefined,
        JEST_WORKER_ID: undefined,
        // Either makes tools colour what they write to a pipe.
        FORCE_COLOR: undefined,
        CI: undefined,
        ...env,
      },
    });
    const text = { stdout: '', stderr: '', output: '' };
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (chunk) => {
        text[stream] += chunk;
        text.output += chunk;
      });
    }
    const output = () => stripVTControlCharacters(text.output);
    let ended = false;
    const done = new Promise((resolve) => {
      child.on('close', (status, signal) => {
        ended = true;
        children.delete(running);
        resolve({ status, signal, ...text, output: output() });
      });
    });
    const running = {
      child,
      done,
      output,
      async waitFor(pattern, timeout = 120_000) {
        for (const end = Date.now() + timeout; ;) {
          const match = output().match(pattern);
          if (match) return match;
          if (ended || Date.now() > end)
            throw new Error(`No ${pattern} from ${tool}:\n${output()}`);
          await new Promise((resolve) => setTimeout(resolve, 50));
        }
      },
      stop(signal = 'SIGTERM') {
        child.kill(signal);
        const timer = setTimeout(() => child.kill('SIGKILL'), 10_000);
        return done.finally(() => clearTimeout(timer));
      },
    };
    children.add(running);
    return running;
  }

  /** Runs a tool to its end: `{ status, stdout, stderr, output }`. */
  run(tool, args, options) {
    return this.start(tool, args, options).done;
  }

  /** Like `run`, but throws with the tool's output if it fails. */
  async ok(tool, args = [], options) {
    const result = await this.run(tool, args, options);
    if (result.status !== 0) throw new Error(`${tool} ${args.join(' ')} failed:\n${result.output}`);
    return result;
  }
}

/** A project with these files, and a package.json unless they hold one. */
function createProject(files = {}, { name = 'app' } = {}) {
  return new Project(name).write({ 'package.json': { name: 'app', private: true }, ...files });
}

/** A copy of a folder of examples/. */
function copyExample(name) {
  const project = new Project(name);
  fs.cpSync(path.join(repository, 'examples', name), project.root, {
    recursive: true,
    filter: (file) => !['node_modules', 'build'].includes(path.basename(file)),
  });
  return project;
}

/** The one-line file that hands an adapter's result to its tool. */
const stub = (adapter) => `module.exports = require('@neutrino-kit/core')().${adapter}();\n`;

async function cleanUpProjects() {
  await Promise.all([...children].map((running) => running.stop()));
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true, force: true });
}

module.exports = { cleanUpProjects, copyExample, createProject, repository, stub };
