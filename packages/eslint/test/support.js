const { createProject, stub } = require('../../../test-support');

const PRESETS = {
  eslint: 'eslint',
  airbnb: 'eslint/airbnb',
  airbnbBase: 'eslint/airbnb-base',
  standardjs: 'eslint/standardjs',
  typescript: 'typescript',
  typescriptLint: 'typescript/eslint',
  ...Object.fromEntries(
    ['base', 'react', 'node', 'vue', 'jest', 'rspack'].map((name) => [name, name]),
  ),
};

/** The text of a .neutrinorc.js that exports `config`, with the presets that it calls. */
const rc = (config) =>
  Object.entries(PRESETS)
    .filter(([name]) => new RegExp(`\\b${name}\\(`).test(config))
    .map(([name, path]) => `const ${name} = require('@neutrino-kit/${path}');\n`)
    .join('') + `module.exports = ${config};\n`;

const lintProject = (config, files, options) =>
  createProject(
    {
      '.neutrinorc.js': rc(config),
      'eslint.config.js': stub('eslint'),
      '.eslintrc.js': stub('eslintrc'),
      'webpack.config.js': stub('webpack'),
      'rspack.config.js': stub('rspack'),
      ...files,
    },
    options,
  );

/** ESLint's results as sorted `file rule` lines; a warning ends in `?`. */
const findings = (project, results) =>
  results
    .flatMap(({ filePath, messages }) =>
      messages.map(({ ruleId, message, severity }) => {
        const file = filePath.slice(project.root.length + 1).replaceAll('\\', '/');
        return `${file} ${ruleId ?? message}${severity === 1 ? '?' : ''}`;
      }),
    )
    .sort();

/** Runs ESLint's command line, and gives its findings. */
async function lint(project, { args = ['.'], legacy = false, cwd } = {}) {
  const env = { ESLINT_USE_FLAT_CONFIG: String(!legacy) };
  const { status, stdout, output } = await project.run('eslint', ['--format', 'json', ...args], {
    env,
    cwd,
  });
  if (status > 1) throw new Error(output);
  return findings(project, JSON.parse(stdout));
}

/** The findings, which must be the same in flat and in eslintrc form. */
async function lintBothForms(project, options) {
  const flat = await lint(project, options);
  expect(await lint(project, { ...options, legacy: true })).toEqual(flat);
  return flat;
}

module.exports = { findings, lint, lintBothForms, lintProject, rc };
