const path = require('node:path');
const { loaderOf, pluginOf } = require('@neutrino-kit/base');
const { loadProject } = require('@neutrino-kit/core');
const { code, table } = require('./table');

const MODES = ['development', 'production', 'test'];

// Our own loaders and plugins are files of this repository, which no package name stands for.
const contentOf = (request, name) =>
  /packages[\\/][\w-]+[\\/]dist/.test(request) && !request.includes('node_modules')
    ? "the preset's own"
    : code(name ?? request.name);

function idsOfRule(rule, prefix) {
  const at = `${prefix}${rule.ruleType}('${rule.name}')`;
  return [
    ...rule.uses
      .values()
      .map((use) => [`${at}.use('${use.name}')`, contentOf(use.get('loader'), loaderOf(use))]),
    ...[...rule.rules.values(), ...rule.oneOfs.values()].flatMap((inner) =>
      idsOfRule(inner, `${at}.`),
    ),
  ];
}

const idsOf = (config) => [
  ...config.module.rules.values().flatMap((rule) => idsOfRule(rule, 'module.')),
  ...config.plugins
    .values()
    .filter((plugin) => plugin.isDefined())
    .map((plugin) => [
      `plugin('${plugin.name}')`,
      contentOf(plugin.get('plugin'), pluginOf(plugin)),
    ]),
];

/** The table of the chain ids that a preset makes, from `PACKAGE [JSON arguments]`. */
async function idsTable(argument) {
  const [, name, json] = /^(\S+)\s*(.*)$/.exec(argument);
  const options = { root: path.join(__dirname, '../../examples/react-typescript') };
  const rows = new Map();
  for (const mode of MODES) {
    const use = [require(name)(...JSON.parse(json || '[]'))];
    const { targets } = await loadProject({ options, use }, { mode });
    for (const [id, content] of idsOf(targets[0].config))
      rows.set(id, { content, modes: [...(rows.get(id)?.modes ?? []), mode] });
  }
  return table(
    ['On `neutrino.config`', 'Holds', 'Modes'],
    [...rows]
      .sort(([a], [b]) => a.startsWith('plugin') - b.startsWith('plugin'))
      .map(([id, { content, modes }]) => [
        code(id),
        content,
        modes.length === MODES.length ? 'all' : modes.join(', '),
      ]),
  );
}

module.exports = { idsTable };
