// The app that every tool builds: React and TypeScript, a CSS module for every fifth component,
// and six lazy chunks.
const fs = require('node:fs');
const path = require('node:path');

const LAZY_CHUNKS = 6;
const PER_LIST = 25;

const isStyled = (index) => index % 5 === 0;
const range = (length) => Array.from({ length }, (_, index) => index);

/** A component's source. `label` is its heading, which the dev benchmark edits. */
const component = (index, label = `Card ${index}`) => `import { useMemo, useState } from 'react';
import { format, type Item } from '../format';
${isStyled(index) ? `import styles from './Card${index}.module.css';\n` : ''}
interface Props {
  items?: Item[];
  onPick?: (item: Item) => void;
}

export default function Card${index}({ items = [{ id: ${index}, price: ${(index * 37) % 1000} }], onPick }: Props) {
  const [open, setOpen] = useState<boolean>(${index % 2 === 0});
  const total = useMemo(() => items.reduce((sum, { price }) => sum + price, ${index}), [items]);
  return (
    <article id="card-${index}" className=${isStyled(index) ? '{styles.card}' : '"plain"'}>
      <h2${isStyled(index) ? ' className={styles.title}' : ''} onClick={() => setOpen(!open)}>${label}</h2>
      {open && items.map((item) => (
        <button key={item.id} onClick={() => onPick?.(item)}>{format(item.price)}</button>
      ))}
      <p>Total {format(total)}</p>
    </article>
  );
}
`;

const stylesheet = (index) =>
  `.card {\n  display: flex;\n  order: ${index + 1};\n  padding: ${index % 16}px;\n}\n\n.title {\n  color: rgb(${index % 256} 40 90);\n}\n`;

const group = (name, children) =>
  `${children.map((child) => `import ${path.basename(child)} from '${child}';\n`).join('')}
export default function ${name}() {
  return (
    <section>
${children.map((child) => `      <${path.basename(child)} />\n`).join('')}    </section>
  );
}
`;

const main = () => `import { lazy, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import Page0 from './pages/Page0';
import './index.css';

const pages = [
${range(LAZY_CHUNKS)
  .map((index) => `  lazy(() => import('./pages/Page${index + 1}')),\n`)
  .join('')}];

createRoot(document.getElementById('root')!).render(
  <main>
    <Page0 />
    {pages.map((Page, index) => (
      <Suspense key={index}>
        <Page />
      </Suspense>
    ))}
  </main>,
);
`;

function sources(size) {
  const files = {
    'index.tsx': main(),
    'index.css': 'body {\n  margin: 0;\n  font-family: sans-serif;\n}\n',
    'format.ts':
      'export interface Item {\n  id: number;\n  price: number;\n}\n\nexport const format = (cents: number): string => `$${(cents / 100).toFixed(2)}`;\n',
  };
  for (const index of range(size)) {
    files[`cards/Card${index}.tsx`] = component(index);
    if (isStyled(index)) files[`cards/Card${index}.module.css`] = stylesheet(index);
  }
  const lists = range(size / PER_LIST);
  for (const list of lists) {
    const cards = range(PER_LIST).map((index) => `../cards/Card${list * PER_LIST + index}`);
    files[`lists/List${list}.tsx`] = group(`List${list}`, cards);
  }
  for (const page of range(LAZY_CHUNKS + 1)) {
    const own = lists.filter((list) => list % (LAZY_CHUNKS + 1) === page);
    files[`pages/Page${page}.tsx`] = group(
      `Page${page}`,
      own.map((list) => `../lists/List${list}`),
    );
  }
  return files;
}

/** Writes `{ relative path: text }` into a folder. */
function writeFiles(dir, files) {
  // Bundlers distrust the timestamp of a file that has only just changed.
  const past = new Date(Date.now() - 60_000);
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(dir, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    fs.utimesSync(file, past, past);
  }
}

/** Waits until a page shows all `size` components, with the styles of each chunk. */
const rendered = (page, size) =>
  page.waitForFunction((count) => {
    const cards = document.getElementsByTagName('article');
    const styled = (index) =>
      getComputedStyle(document.getElementById(`card-${index}`)).order === String(index + 1);
    return cards.length === count && [0, 25, 50, 75, 100, 125, 150].every(styled);
  }, size);

module.exports = { component, rendered, sources, writeFiles };
