const fs = require('node:fs');
const path = require('node:path');
const { listPages } = require('../scripts/docs/pages');
const { createProject, repository } = require('../test-support');

const pages = listPages().map((name) => ({
  name,
  text: fs.readFileSync(path.join(repository, name), 'utf8'),
}));

test('the option and chain-id tables agree with the source', async () => {
  const { output, status } = await createProject().run('node', [
    path.join(repository, 'scripts/docs'),
    '--check',
  ]);
  expect({ output, status }).toEqual({ output: '', status: 0 });
});

test('every link within the repository leads to a file, and to a heading if it names one', () => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');
  const broken = pages.flatMap(({ name, text }) =>
    [...text.replace(/```[^]*?```|`[^`\n]*`/g, '').matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]+))?\)/g)]
      .filter(([, target, anchor]) => {
        const file = path.join(repository, target ? path.join(path.dirname(name), target) : name);
        if (!fs.existsSync(file)) return true;
        return (
          anchor &&
          !fs
            .readFileSync(file, 'utf8')
            .match(/^#+ .*/gm)
            .map(slug)
            .includes(anchor)
        );
      })
      .map(([link]) => `${name}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('every config in the manual loads with no warning, and gives each of its adapters', async () => {
  const samples = pages.flatMap(({ name, text }) =>
    [...text.matchAll(/^```js\n([^]*?)^```/gm)]
      .map(([, code]) => ({ name, code }))
      .filter(
        ({ code }) =>
          code.includes('module.exports =') &&
          code.includes('use:') &&
          !code.includes('@neutrinojs/'),
      ),
  );
  const app = createProject({
    ...Object.fromEntries(samples.map(({ code }, index) => [`sample-${index}.js`, code])),
    'src/components/Button.js': '',
    'public/robots.txt': '',
    'load.js': `const { loadProject } = require('@neutrino-kit/core');
      (async () => {
        for (const [index, name] of ${JSON.stringify(samples.map(({ name }) => name))}.entries()) {
          console.warn = (message) => console.log(name, message);
          try {
            for (const mode of ['development', 'production']) {
              const project = await loadProject('sample-' + index + '.js', { mode });
              const adapters = new Set(project.targets.flatMap((target) => [...target.outputHandlers.keys()]));
              for (const adapter of adapters) if (adapter !== 'inspect') project.output(adapter);
            }
          } catch (error) {
            console.log(name, error.message);
          }
        }
      })();`,
  });
  expect(samples.length).toBeGreaterThan(20);
  expect((await app.ok('node', ['load.js'])).output).toBe('');
});
