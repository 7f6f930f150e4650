import type { Choices } from '../choices';
import { dialectOf, type Dialect } from './dialect';
import { counterStyles, pageStyles } from './styles';

type Starter = (dialect: Dialect) => Record<string, string>;

const appStyles = (accent: string): string =>
  `${pageStyles(accent)}\n${counterStyles('var(--accent)')}`;

const rootOf = ({ ts }: Dialect): string =>
  `const root = document.getElementById('root')${ts(' as HTMLElement')};`;

const jsxApp = (name: string, hooks: string, className: string, { jsx }: Dialect): string =>
  `import { useState } from '${hooks}';

export default function App() {
  const [count, setCount] = useState(0);

  return (
    <main>
      <h1>Hello, ${name}</h1>
      <p>Edit src/App.${jsx} and save: the count stays.</p>
      <button ${className}="counter" type="button" onClick={() => setCount(count + 1)}>
        {\`Count: \${count}\`}
      </button>
    </main>
  );
}
`;

const react: Starter = (dialect) => ({
  [`src/index.${dialect.jsx}`]: `import { createRoot } from 'react-dom/client';
import App from './App';
import './index.css';

${rootOf(dialect)}

createRoot(root).render(<App />);
`,
  [`src/App.${dialect.jsx}`]: jsxApp('React', 'react', 'className', dialect),
  'src/index.css': appStyles('#0b7199'),
});

const preact: Starter = (dialect) => ({
  [`src/index.${dialect.jsx}`]: `import { render } from 'preact';
import App from './App';
import './index.css';

${rootOf(dialect)}

render(<App />, root);
`,
  [`src/App.${dialect.jsx}`]: jsxApp('Preact', 'preact/hooks', 'class', dialect),
  'src/index.css': appStyles('#7446cc'),
});

const vue: Starter = ({ js, ts }) => ({
  [`src/index.${js}`]: `import { createApp } from 'vue';
import App from './App.vue';
import './index.css';

createApp(App).mount('#root');
`,
  'src/App.vue': `<script setup${ts(' lang="ts"')}>
import { ref } from 'vue';

const count = ref(0);
</script>

<template>
  <main>
    <h1>Hello, Vue</h1>
    <p>Edit src/App.vue and save: the page follows.</p>
    <button class="counter" type="button" @click="count += 1">Count: {{ count }}</button>
  </main>
</template>
`,
  'src/index.css': appStyles('#1b7d55'),
});

const web: Starter = (dialect) => ({
  [`src/index.${dialect.js}`]: `import createCounter from './counter';
import './index.css';

${rootOf(dialect)}
const main = document.createElement('main');

main.innerHTML = \`
  <h1>Hello, web</h1>
  <p>Edit src/index.${dialect.js} and save: the page follows.</p>
\`;
main.append(createCounter());
root.replaceChildren(main);
`,
  [`src/counter.${dialect.js}`]: `export default function createCounter()${dialect.ts(': HTMLButtonElement')} {
  const button = document.createElement('button');
  let count = 0;

  button.className = 'counter';
  button.textContent = 'Count: 0';
  button.addEventListener('click', () => {
    count += 1;
    button.textContent = \`Count: \${count}\`;
  });
  return button;
}
`,
  'src/index.css': appStyles('#c2410c'),
});

const components: Starter = (dialect) => ({
  [`src/index.${dialect.jsx}`]: `// A page to try the components on. Only src/components is published.
import { createRoot } from 'react-dom/client';
import Counter from './components/Counter';
import './index.css';

${rootOf(dialect)}
const preview = (
  <main>
    <h1>Components</h1>
    <p>Each script in src/components is built on its own.</p>
    <Counter />
  </main>
);

createRoot(root).render(preview);
`,
  'src/index.css': pageStyles('#0b7199'),
  [`src/components/Counter.${dialect.jsx}`]: `import { useState } from 'react';
import './Counter.css';

export default function Counter() {
  const [count, setCount] = useState(0);

  return (
    <button className="counter" type="button" onClick={() => setCount(count + 1)}>
      {\`Count: \${count}\`}
    </button>
  );
}
`,
  'src/components/Counter.css': counterStyles('#0b7199'),
});

const node: Starter = ({ js, ts }) => ({
  [`src/index.${js}`]: `import { createServer } from 'node:http';
${ts("import type { AddressInfo } from 'node:net';\n")}import greet from './greet';

const server = createServer((request, response) => {
  const query = new URLSearchParams(request.url?.split('?')[1]);
  response.writeHead(200, { 'content-type': 'text/plain; charset=utf-8' });
  response.end(greet(query.get('name') ?? 'world'));
});

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  const { port } = server.address()${ts(' as AddressInfo')};
  process.stdout.write(\`Listening on http://127.0.0.1:\${port}\\n\`);
});
`,
  [`src/greet.${js}`]: `export default function greet(name${ts(': string')})${ts(': string')} {
  return \`Hello, \${name}!\`;
}
`,
});

const library: Starter = ({ js, ts }) => {
  const number = ts(': number');
  return {
    [`src/index.${js}`]: `/** The number between min and max that is nearest to value. */
export function clamp(value${number}, min${number}, max${number})${number} {
  return Math.min(Math.max(value, min), max);
}

/** The number that lies a share of the way from start to end. */
export function mix(start${number}, end${number}, share${number})${number} {
  return start + (end - start) * clamp(share, 0, 1);
}
`,
  };
};

const STARTERS = { react, preact, vue, web, node, library, components };

/** The files of `src`. They pass ESLint's recommended rules and Airbnb's as they are. */
export const sourceFiles = (choices: Choices): Record<string, string> =>
  STARTERS[choices.kind](dialectOf(choices));
