// Compares the chain with the installed schemas of webpack and its dev server.
// Usage: node scripts/check-schema.js. It fails if a key has no method.
const Config = require('@neutrino-kit/chain');

// Keys whose values are reached by id, through a method of another name.
const ACCESSORS = {
  plugins: 'plugin',
  rules: 'rule',
  defaultRules: 'defaultRule',
};

/** Each object of the schemas, with the part of a chain that stands for it. */
function sectionsOf(webpackSchema, devServerSchema) {
  const { definitions } = webpackSchema;
  const config = new Config();
  const rule = config.module.rule('rule');
  const useItem = definitions.RuleSetUseItem.anyOf.find(({ properties }) => properties);
  return [
    ['top level', webpackSchema, config],
    ['entry', definitions.EntryDescription, config.entry('entry')],
    ['output', definitions.Output, config.output],
    ['resolve', definitions.ResolveOptions, config.resolve],
    ['resolveLoader', definitions.ResolveOptions, config.resolveLoader],
    ['module', definitions.ModuleOptions, config.module],
    ['rule', definitions.RuleSetRule, rule],
    ['rule.resolve', definitions.ResolveOptions, rule.resolve],
    ['rule.use', useItem, rule.use('use')],
    ['optimization', definitions.Optimization, config.optimization],
    ['performance', definitions.PerformanceOptions, config.performance],
    ['devServer', devServerSchema, config.devServer],
  ];
}

// A member that only has the key's name, such as the inherited `clean`, must not count.
function covers(chain, key) {
  const member = chain[ACCESSORS[key] ?? key];
  if (member?.store) return key !== 'parent';
  if (typeof member !== 'function') return false;
  const probe = `probe-${key}`;
  try {
    const result = member.call(chain, probe);
    if (result !== chain) return Boolean(result?.store) && result.end() === chain;
    return chain.description
      ? chain.has(probe) || chain.description.get(key) === probe
      : chain.get(key) === probe;
  } catch {
    return false;
  }
}

/** For each section, its keys and those of them that the chain lacks. */
function compare(
  webpackSchema = require('webpack/schemas/WebpackOptions.json'),
  devServerSchema = require('webpack-dev-server/lib/options.json'),
) {
  return sectionsOf(webpackSchema, devServerSchema).map(([section, schema, chain]) => {
    const keys = Object.keys(schema.properties);
    return { section, keys, missing: keys.filter((key) => !covers(chain, key)) };
  });
}

function main(...schemas) {
  const rows = compare(...schemas);
  console.log('| Section | Keys | With a method |\n|---|---|---|');
  for (const { section, keys, missing } of rows)
    console.log(`| ${section} | ${keys.length} | ${keys.length - missing.length} |`);
  for (const { section, missing } of rows.filter((row) => row.missing.length > 0)) {
    console.error(
      `${section} has no method for: ${missing.join(', ')}. Add each in packages/chain/src/config.`,
    );
    process.exitCode = 1;
  }
}

if (require.main === module) main();

module.exports = { compare, main };
