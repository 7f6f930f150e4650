const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { readJson, root } = require('../packages');
const { run, start } = require('./run');
const { SCOPE, freePort } = require('./sources');

const EXAMPLE = path.join(root, 'examples', 'react-typescript');

// What each script must have done, beyond ending well.
const CHECKS = {
  async build(app) {
    const { output } = await app.script('build');
    assert.doesNotMatch(output, /warning/i);
    const assets = [...app.read('build/index.html').matchAll(/"\/([^"]+\.(js|css))"/g)];
    assert.deepEqual(new Set(assets.map((match) => match[2])), new Set(['js', 'css']));
    for (const [, file] of assets) assert.notEqual(app.read(`build/${file}`), '');
  },

  async start(app) {
    const port = await freePort();
    const server = start(app.manager.name, app.argsOf('start', '--port', `${port}`), app.options);
    try {
      const [, outcome] = await server.waitFor(/(?:compiled|built) (.*)\n/i);
      if (/error|warning/.test(outcome)) throw server.failure('did not compile cleanly');
      const get = async (url) => (await fetch(`http://127.0.0.1:${port}${url}`)).text();
      const scripts = [...(await get('/')).matchAll(/src="(\/[^"]+\.js)"/g)];
      const code = await Promise.all(scripts.map(([, url]) => get(url)));
      if (!/\$Refresh(Reg)?\$/.test(code.join(''))) throw server.failure('served no Fast Refresh');
    } finally {
      await server.stop();
    }
  },

  async test(app) {
    assert.match((await app.script('test')).output, /Tests: +(\d+) passed, \1 total/);
  },

  // One run shows both that the sources are clean and that the rules are on.
  async lint(app) {
    const { stdout } = await app.withFile('src/faulty.ts', 'export type Loose = any;\n', () =>
      app.run(app.argsOf('lint', '--format', 'json'), { status: 1 }),
    );
    const found = JSON.parse(stdout.match(/^\[\{.*/m)[0]).flatMap(({ filePath, messages }) =>
      messages.map(({ ruleId, message }) => `${path.basename(filePath)}: ${ruleId ?? message}`),
    );
    assert.deepEqual(found, ['faulty.ts: @typescript-eslint/no-explicit-any']);
  },

  async typecheck(app) {
    await app.script('typecheck');
    assert.match(app.read('tsconfig.json'), /"jsx": "(react-jsx|preserve)"/);
  },
};

/** A project outside the checkout, and the package manager that runs it. */
class App {
  constructor(dir, manager, step) {
    this.dir = dir;
    this.manager = manager;
    this.step = step;
    this.options = { cwd: dir, bins: manager.bins ?? [] };
    this.write(manager.files);
  }

  read(file) {
    return fs.readFileSync(path.join(this.dir, file), 'utf8');
  }

  write(files) {
    fs.mkdirSync(this.dir, { recursive: true });
    for (const [file, text] of Object.entries(files)) {
      fs.writeFileSync(path.join(this.dir, file), text);
    }
    return this;
  }

  remove(...files) {
    for (const file of files)
      fs.rmSync(path.join(this.dir, file), { recursive: true, force: true });
  }

  async withFile(file, text, action) {
    this.write({ [file]: text });
    try {
      return await action();
    } finally {
      this.remove(file);
    }
  }

  copyExample() {
    const filter = (file) => !/^(node_modules|build|package-lock\.json)$/.test(path.basename(file));
    fs.cpSync(EXAMPLE, this.dir, { recursive: true, filter });
    return this;
  }

  /** Sets the example's devDependencies, with these ranges changed; `undefined` removes one. */
  depend(changes = {}, fields = {}) {
    const manifest = readJson(path.join(EXAMPLE, 'package.json'));
    const devDependencies = { ...manifest.devDependencies, ...changes };
    const { version } = readJson(path.join(root, 'package.json'));
    for (const name of Object.keys(devDependencies).filter((key) => key.startsWith(`${SCOPE}/`))) {
      devDependencies[name] = 'neutrino-kit' in changes ? undefined : `^${version}`;
    }
    const text = JSON.stringify({ ...manifest, devDependencies, ...fields }, null, 2);
    return this.write({ 'package.json': text });
  }

  /** Runs the package manager. */
  run(args, options) {
    return run(this.manager.name, args, { ...this.options, ...options });
  }

  argsOf(script, ...args) {
    return ['run', script, ...(this.manager.name === 'npm' ? ['--'] : []), ...args];
  }

  script(name) {
    return this.run(this.argsOf(name));
  }

  install() {
    return this.step('install', () => this.run(['install']));
  }

  async check(scripts = Object.keys(CHECKS)) {
    const faults = [];
    for (const name of scripts) {
      await this.step(name, () => CHECKS[name](this)).catch(({ message }) =>
        faults.push(`${name}: ${message}`),
      );
    }
    if (faults.length > 0) throw new Error(faults.join('\n'));
  }
}

module.exports = { App };
