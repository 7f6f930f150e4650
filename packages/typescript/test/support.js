const { createProject, stub } = require('../../../test-support');

/** A project whose .neutrinorc.js exports `config`, in which `use(name)` is a preset's factory. */
const typescriptProject = (config, files, options) =>
  createProject(
    {
      '.neutrinorc.js': `const use = (name) => require('@neutrino-kit/' + name);\nmodule.exports = ${config};\n`,
      'webpack.config.js': stub('webpack'),
      'rspack.config.js': stub('rspack'),
      ...files,
    },
    options,
  );

/** Runs tsc, and gives its errors as sorted `file code` lines. */
async function typeErrors(project, args = []) {
  const { status, output } = await project.run('tsc', ['--pretty', 'false', ...args]);
  const errors = [...output.matchAll(/^(?:(.+)\(\d+,\d+\): )?error (TS\d+)/gm)];
  if (status !== 0 && errors.length === 0) throw new Error(output);
  return errors.map(([, file, code]) => `${file} ${code}`).sort();
}

module.exports = { typeErrors, typescriptProject };
