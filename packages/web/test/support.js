const { createProject, openPage, serve, stub } = require('../../../test-support');

/** A project on `web(options)`, where `options` and `middleware` are source text. */
const webProject = (options, files, middleware = '') =>
  createProject({
    '.neutrinorc.js': `module.exports = { use: [require('@neutrino-kit/web')(${options}), ${middleware}] };`,
    'webpack.config.js': stub('webpack'),
    ...files,
  });

/** Builds a project, and opens a page of it. */
async function buildAndOpen(app, { mode = 'production', folder = 'build', path = '/' } = {}) {
  await app.ok('webpack', ['--mode', mode]);
  return openPage((await serve(app.path(folder))) + path);
}

const svg = (width, padding = 0) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"><!--${' '.repeat(padding)}--></svg>`;

module.exports = { buildAndOpen, svg, webProject };
