const { lint, lintBothForms, lintProject } = require('./support');

const manifest = (dependencies) => ({
  name: 'app',
  dependencies,
  devDependencies: { '@neutrino-kit/core': '*', semver: '*' },
});
const ALIAS = "({ config, options }) => void config.resolve.alias.set('@', options.source)";

// Syntax that ESLint's own rules misread.
const TYPES = `export enum Size { Small, Large }

export interface Shape {
  scale(factor: number): Shape;
}

export function parse(text: string): Size;
export function parse(text: number): Size;
export function parse(text: string | number): Size {
  return Number(text);
}

export class Box {
  constructor(private readonly size: Size) {}

  isLarge(): boolean {
    return this.size === Size.Large;
  }
}
`;

test('airbnb accepts good React and TypeScript, and finds the faults', async () => {
  const project = lintProject(`{ use: [react(), typescript(), jest(), airbnb(), ${ALIAS}] }`, {
    'package.json': manifest({ react: '19' }),
    'src/types.ts': TYPES,
    'src/Good.tsx': `import { useState } from 'react';
import { parse, type Shape } from '@/types';

interface Props {
  shape?: Shape;
}

export default function Good({ shape }: Props) {
  const [size] = useState(parse('1'));
  return <p>{shape ? size : null}</p>;
}
`,
    'src/Bad.tsx': `import semver from 'semver';
import { useState } from 'react';
import lost from '@/lost';

export default function Bad(): unknown {
  const unused = "a";
  if (lost) useState(semver)
  return <img src="a.png" />;
}
`,
    'test/good.test.ts':
      "import semver from 'semver';\n\ntest('it runs', () => {\n  expect(semver).toBeDefined();\n});\n",
  });
  expect(await lintBothForms(project)).toEqual(
    [
      '@typescript-eslint/no-unused-vars',
      'import/no-extraneous-dependencies',
      'import/no-unresolved',
      'import/extensions',
      'jsx-a11y/alt-text',
      'quotes',
      'react-hooks/rules-of-hooks',
      'semi',
    ]
      .sort()
      .map((rule) => `src/Bad.tsx ${rule}`),
  );
});

test("airbnb-base leaves layout to Prettier, but for the user's own rules", async () => {
  const project = lintProject(
    "{ use: [base(), airbnbBase({ prettier: true, eslint: { rules: { 'babel/quotes': ['error', 'double'], 'no-console': 'off' } } })] }",
    { 'src/index.js': 'var a = "a"\n      console.log(a, \'b\')\n' },
  );
  expect(await lint(project, { args: ['src'] })).toEqual([
    'src/index.js no-var',
    'src/index.js quotes',
  ]);
});

test('standardjs accepts good TypeScript and JSX, and takes older rule names', async () => {
  const project = lintProject(
    "{ use: [standardjs({ eslint: { rules: { 'space-before-function-paren': 'off', 'babel/semi': 'warn' } } }), typescript(), react()] }",
    {
      'src/types.ts': TYPES.replaceAll(';', ''),
      'src/App.jsx':
        "const Title = () => <h1>{document.title}</h1>\n\nexport default () => <Title id='a' />\n",
      'src/bad.js': 'export default (a) => a == "b";\n',
    },
  );
  expect(await lintBothForms(project, { cwd: 'src' })).toEqual([
    'src/bad.js @stylistic/quotes',
    'src/bad.js @stylistic/semi?',
    'src/bad.js eqeqeq',
  ]);
});

test('typescriptLint() chooses the rules, and those that read types get them', async () => {
  const project = lintProject(
    `{ use: [typescriptLint({ recommended: false, typeChecked: true }), typescript({ tsconfig: { compilerOptions: { lib: ['es2020'] } } }),
       eslint({ eslint: { rules: { '@typescript-eslint/prefer-includes': 'warn' } } })] }`,
    {
      'src/index.ts': 'export let a: any;\nPromise.resolve([1].indexOf(2) !== -1);\n',
      'src/plain.js': 'Promise.resolve();\n',
    },
  );
  await project.ok('rewrite-tsconfig');
  expect(await lint(project, { cwd: 'src' })).toEqual([
    'src/index.ts @typescript-eslint/no-floating-promises',
    'src/index.ts @typescript-eslint/prefer-includes?',
  ]);
});

test('Vue components are linted, in JavaScript and in TypeScript', async () => {
  const component = (lang, script) =>
    `<script setup${lang}>\n${script}\n</script>\n\n<template>\n  <p>{{ shown }}</p>\n</template>\n`;
  const project = lintProject(
    "{ use: [eslint({ eslint: { rules: { 'no-unused-vars': 'error', 'no-undef': 'error' } } }), vue(), typescript()] }",
    {
      'src/Plain.vue': component('', 'const shown = document.title;\nconst unused = 1;'),
      'src/Typed.vue': component(
        ' lang="ts"',
        'type F = (named: number) => void;\nconst shown = defineProps<{ f: F }>();',
      ),
    },
  );
  expect(await lintBothForms(project)).toEqual(['src/Plain.vue @typescript-eslint/no-unused-vars']);
});
