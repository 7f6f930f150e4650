import type { Choices } from '../choices';
import { dialectOf, type Dialect } from './dialect';

/** One test, in a form that suits every runner. */
interface Test {
  file: string;
  subject: string;
  title: string;
  imports: string[];
  steps: string[];
  actual: string;
  expected: string;
  async?: boolean;
}

const CLICK = "fireEvent.click(screen.getByText('Count: 0'));";
const COUNTS = {
  title: 'counts clicks',
  actual: 'screen.getByText(/^Count:/).textContent',
  expected: "'Count: 1'",
};

const rendered = (library: string, subject: string, path: string, { jsx }: Dialect): Test => ({
  ...COUNTS,
  file: `${subject}.test.${jsx}`,
  subject,
  imports: [
    `import { fireEvent, render, screen } from '@testing-library/${library}';`,
    `import ${subject} from '../src/${path}';`,
  ],
  steps: [`render(<${subject} />);`, CLICK],
});

const DOM = "import { fireEvent, screen } from '@testing-library/dom';";

const TESTS: Record<Choices['kind'], (dialect: Dialect) => Test> = {
  react: (dialect) => rendered('react', 'App', 'App', dialect),
  preact: (dialect) => rendered('preact', 'App', 'App', dialect),
  components: (dialect) => rendered('react', 'Counter', 'components/Counter', dialect),
  vue: ({ js }) => ({
    ...COUNTS,
    file: `App.test.${js}`,
    subject: 'App',
    imports: [
      DOM,
      "import { createApp, nextTick } from 'vue';",
      "import App from '../src/App.vue';",
    ],
    steps: [
      "createApp(App).mount(document.body.appendChild(document.createElement('div')));",
      CLICK,
      'await nextTick();',
    ],
    async: true,
  }),
  web: ({ js }) => ({
    ...COUNTS,
    file: `counter.test.${js}`,
    subject: 'counter',
    imports: [DOM, "import createCounter from '../src/counter';"],
    steps: ['document.body.append(createCounter());', CLICK],
  }),
  node: ({ js }) => ({
    file: `greet.test.${js}`,
    subject: 'greet',
    title: 'greets by name',
    imports: ["import greet from '../src/greet';"],
    steps: [],
    actual: "greet('you')",
    expected: "'Hello, you!'",
  }),
  library: ({ js }) => ({
    file: `index.test.${js}`,
    subject: 'mix',
    title: 'stops at the end',
    imports: ["import { mix } from '../src';"],
    steps: [],
    actual: 'mix(10, 20, 1.5)',
    expected: '20',
  }),
};

/** The files of `test`. Mocha and Karma assert with Chai, which runs in Node and in browsers. */
export function testFiles(choices: Choices): Record<string, string> {
  if (choices.test === 'none') return {};
  const test = TESTS[choices.kind](dialectOf(choices));
  const chai = choices.test !== 'jest';
  const imports = [...(chai ? ["import { expect } from 'chai';"] : []), ...test.imports];
  const check = `expect(${test.actual}).${chai ? 'to.equal' : 'toBe'}(${test.expected});`;
  return {
    [`test/${test.file}`]: `${imports.join('\n')}

describe('${test.subject}', () => {
  it('${test.title}', ${test.async ? 'async ' : ''}() => {
    ${[...test.steps, check].join('\n    ')}
  });
});
`,
  };
}
