const fs = require('node:fs');
const { createProject } = require('../../../test-support');
const { typeErrors, typescriptProject } = require('./support');

test.each(['swc', 'babel'])('%s compiles TypeScript as tsc would', async (compiler) => {
  const project = typescriptProject(
    `{ use: [use('typescript')(), use('base')({ compiler: '${compiler}', targets: { node: 'current' },
      babel: { presets: [['@babel/preset-react', { pragma: 'h' }]] } }),
      (neutrino) => neutrino.addSupportedExtensions('mts')] }`,
    {
      'src/index.ts': `
        import { Shape } from './only-types';
        import { view } from './view';
        import { late } from './late.js';
        import { modern } from './modern.mjs';
        const enum Size { Small = 1, Large }
        namespace Geometry { export const sides = 4; }
        class Base { kept = 'kept'; reset?: string = 'reset'; }
        class Box extends Base { declare kept: string; reset?: string; constructor(readonly size: Size) { super(); } }
        const box = <Shape>new Box(Size.Large) satisfies Shape;
        console.log(JSON.stringify([box, Geometry.sides, view, late, modern]));`,
      'src/only-types.d.ts': 'export interface Shape { size: number }',
      'src/view.tsx': "import { h } from './h';\nexport const view: string = <b />;",
      'src/h.js': 'export const h = (tag) => tag;',
      'src/late.ts': "export const late: string = 'late';",
      'src/modern.mts': "export const modern: string = 'modern';",
    },
  );
  const { stderr } = await project.ok('webpack', ['--mode', 'production']);
  expect(stderr).toBe('');
  const { stdout } = await project.ok('node', ['build/index.js']);
  expect(JSON.parse(stdout)).toEqual([{ kept: 'kept', size: 2 }, 4, 'b', 'late', 'modern']);
});

test('experimentalDecorators holds for the build', async () => {
  const project = typescriptProject(
    `{ use: [use('base')({ targets: { node: 'current' } }), use('typescript')({ tsconfig: { compilerOptions: { experimentalDecorators: true } } })] }`,
    {
      'src/index.ts': `
        const log = (target: object, name: string) => console.log(typeof target, name);
        class A { declare b: string; @log field: number = 1; @log method() {} }
        console.log(new A().field);`,
    },
  );
  await project.ok('webpack', ['--mode', 'production']);
  expect((await project.ok('node', ['build/index.js'])).stdout).toBe(
    'object field\nobject method\n1\n',
  );
});

test.each(['webpack', 'rspack'])(
  '%s emits declarations that a consumer accepts',
  async (bundler) => {
    const project = typescriptProject(
      `{ options: { mains: { index: 'index', extra: 'parts/extra' } }, use: [
      use('library')({ name: 'Shapes' }),
      use('typescript')({ tsconfig: { compilerOptions: { declaration: true } } }),
      ${bundler === 'rspack' ? "use('rspack')()," : ''}
      ({ config, options }) => void config.resolve.alias.set('@', options.source),
    ] }`,
      {
        'package.json': { name: 'shapes', main: 'build/index.js' },
        'src/index.ts':
          "export type { Shape } from '@/types';\nexport type { Unit } from './written';\nexport { area } from '@/parts/area';\nexport { default as data } from './data.json';",
        'src/types.ts': 'export interface Shape { side: number }',
        'src/written.d.ts': "export type Unit = 'cm';",
        'src/data.json': { sides: 4 },
        'src/parts/area.ts':
          "import type { Shape } from '@/types';\nexport const area = ({ side }: Shape) => side ** 2;",
        'src/parts/extra/index.ts': "export { area as extra } from '../area';",
        'src/unused.ts': 'export const unused = 1;',
      },
      { name: 'my (lib) [é]+' },
    );
    await project.ok(bundler, ['build', '--mode', 'production']);
    expect(project.list('build').filter((file) => file.endsWith('.d.ts'))).toEqual(
      ['data.json', 'extra', 'index', 'parts/area', 'types', 'written'].map(
        (name) => `${name}.d.ts`,
      ),
    );
    expect(JSON.parse(project.read('build/parts/area.d.ts.map')).sources).toEqual([
      '../../src/parts/area.ts',
    ]);
    if (bundler === 'rspack') return;

    const consumer = createProject({
      'tsconfig.json': {
        compilerOptions: {
          strict: true,
          module: 'nodenext',
          noEmit: true,
          types: [],
          lib: ['es2020'],
        },
      },
      'good.ts':
        "import { area, data, type Unit } from 'shapes';\nexport const a: [number, Unit] = [area({ side: data.sides }), 'cm'];",
      'bad.ts': "import { extra } from 'shapes/build/extra';\nextra({ side: 'long' });",
      'node_modules/shapes/package.json': project.read('package.json'),
    });
    fs.cpSync(project.path('build'), consumer.path('node_modules/shapes/build'), {
      recursive: true,
    });
    expect(await typeErrors(consumer)).toEqual(['bad.ts TS2322']);
  },
);
