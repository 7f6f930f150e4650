const fs = require('node:fs');
const path = require('node:path');
const { createProject, repository } = require('../../../test-support');

const bin = path.join(repository, 'packages/cli/dist/bin.js');

/** A config file whose `use` holds this code. `kit('web')` there is a preset's factory. */
const configOf = (use, options = '{}') =>
  `const kit = (name) => require(\`@neutrino-kit/\${name}\`);\nmodule.exports = { options: ${options}, use: [${use}] };\n`;

/** A project with one main and this `use`. */
const projectWith = (use, files, options) =>
  createProject(
    { '.neutrinorc.js': configOf(use), 'src/index.js': "console.log('one');\n", ...files },
    options,
  );

/** Runs the command with `--json`, and gives its data. */
const json = async (project, args, options) =>
  JSON.parse((await project.ok('neutrino', [...args, '--json'], options)).stdout);

/** Runs the command after a script, in the same process. */
function runAfter(project, script, args, options) {
  project.write({ '../preload.cjs': script });
  return project.run('node', ['-r', project.path('../preload.cjs'), bin, ...args], options);
}

/** The content of each file under a folder. */
const contentsOf = (project, dir) =>
  Object.fromEntries(project.list(dir).map((name) => [name, project.read(`${dir}/${name}`)]));

/** Leaves the project just the packages that its package.json lists, without the kit's. */
function removeKit(project) {
  const { dependencies, devDependencies } = JSON.parse(project.read('package.json'));
  const modules = project.path('../node_modules');
  fs.unlinkSync(modules);
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    if (name.startsWith('@neutrino-kit/')) continue;
    fs.mkdirSync(path.dirname(path.join(modules, name)), { recursive: true });
    const installed = fs.realpathSync(path.join(repository, 'node_modules', name));
    fs.symlinkSync(installed, path.join(modules, name), 'junction');
  }
  for (const name of fs.readdirSync(project.root))
    if (/^(\.neutrinorc\.|node_modules$|build$)/.test(name))
      fs.rmSync(project.path(name), { recursive: true });
}

const STACK_FRAME = /^\s+at .*:\d+:\d+/m;

module.exports = { configOf, contentsOf, json, projectWith, removeKit, runAfter, STACK_FRAME };
