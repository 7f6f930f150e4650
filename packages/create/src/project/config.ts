import { hasPage, isPublished, usesReact, type Choices } from '../choices';

/** A preset: its path after `@neutrino-kit/`, and the source of its options. */
type Use = [request: string, options?: string];

const IDENTIFIERS: Record<string, string> = {
  'react/components': 'reactComponents',
  'eslint/airbnb': 'airbnb',
  'eslint/airbnb-base': 'airbnbBase',
  'eslint/standardjs': 'standardjs',
};

/** A string literal in single quotes. */
const literal = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

const globalNameOf = (name: string): string =>
  name.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase()).replace(/^\d/, '_$&');

function buildPreset(title: string, name: string, { kind }: Choices): Use {
  if (kind === 'node') return [kind];
  if (kind === 'components') return ['react/components'];
  if (kind === 'library') return [kind, `{ name: ${literal(globalNameOf(name))} }`];
  return [kind, `{ html: { title: ${literal(title)} } }`];
}

function testPreset(choices: Choices): Use {
  const { kind, test } = choices;
  if (test === 'jest' && kind === 'library') return [test, "{ testEnvironment: 'node' }"];
  if (test === 'mocha' && hasPage(choices)) return [test, "{ require: 'global-jsdom/register' }"];
  return [test];
}

function lintPreset(choices: Choices): Use {
  const { kind, lint } = choices;
  const airbnb = usesReact(choices) ? 'eslint/airbnb' : 'eslint/airbnb-base';
  const request = lint === 'airbnb' ? airbnb : lint === 'standard' ? 'eslint/standardjs' : 'eslint';
  const extended = [
    ...(lint === 'recommended' ? ["'eslint:recommended'"] : []),
    ...(kind === 'vue' ? ["'plugin:vue/essential'"] : []),
  ].join(', ');
  return [request, extended && `{ eslint: { baseConfig: { extends: [${extended}] } } }`];
}

function neutrinorc(title: string, name: string, choices: Choices): string {
  const use = [buildPreset(title, name, choices)];
  if (choices.language === 'typescript') {
    const declarations = '{ tsconfig: { compilerOptions: { declaration: true } } }';
    use.push(['typescript', isPublished(choices) ? declarations : '']);
  }
  if (choices.test !== 'none') use.push(testPreset(choices));
  if (choices.lint !== 'none') use.push(lintPreset(choices));
  if (choices.bundler === 'rspack') use.push(['rspack']);

  const id = (request: string): string => IDENTIFIERS[request] ?? request;
  const imports = use
    .map(([request]) => `const ${id(request)} = require('@neutrino-kit/${request}');\n`)
    .sort();
  const calls = use.map(([request, options = '']) => `    ${id(request)}(${options}),\n`);
  return `${imports.join('')}\nmodule.exports = {\n  use: [\n${calls.join('')}  ],\n};\n`;
}

const TEST_CONFIGS = { jest: 'jest.config.js', mocha: '.mocharc.js', karma: 'karma.conf.js' };

const stub = (adapter: string, args = ''): string =>
  `const neutrino = require('@neutrino-kit/core');\n\nmodule.exports = neutrino(${args}).${adapter}();\n`;

/** `.neutrinorc.js`, and the files that hand it to the test runner and the linter. */
export function configFiles(title: string, name: string, choices: Choices): Record<string, string> {
  const { test, lint } = choices;
  return {
    '.neutrinorc.js': neutrinorc(title, name, choices),
    ...(test !== 'none' && {
      [TEST_CONFIGS[test]]: stub(test, "undefined, { mode: 'test' }"),
    }),
    ...(lint !== 'none' && { 'eslint.config.js': stub('eslint') }),
  };
}
