// Writes the tables of docs/migration.md from those that the code reads.
// Usage: node scripts/migration-tables.js
const fs = require('node:fs');
const path = require('node:path');
const { OLDER_SETTINGS } = require('@neutrino-kit/base');
const { RENAMED } = require('../packages/cli/dist/migrate/packages');

const file = path.join(__dirname, '../docs/migration.md');

const table = (...rows) =>
  rows
    .toSpliced(
      1,
      0,
      rows[0].map(() => '---'),
    )
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

function rowsOf({ label, rows, within = {} }) {
  const own = rows.map(({ keys, old, advice, verdict, refused }) => {
    const names = Array.isArray(keys) ? keys : ['NAME'];
    const fill = (text, key) => text.replaceAll('<key>', key).replaceAll('<value>', '...');
    const settings = new Set(names.map((key) => fill(old ?? '`<key>`', key)));
    return [
      label,
      [[...settings].join(', ').replace(/,$/, ''), verdict].filter(Boolean).join(' '),
      `${refused ? '**An error.** ' : ''}${fill(advice, names[0])}`,
    ];
  });
  return [...own, ...Object.values(within).flat().flatMap(rowsOf)];
}

const places = Object.values(OLDER_SETTINGS).flatMap((item) =>
  item.rows ? item : Object.values(item),
);

const TABLES = {
  packages: table(
    ['Neutrino 9', 'Now'],
    ...[...RENAMED].map((names) => names.map((name) => `\`${name}\``)),
  ),
  'older-settings': table(['Where', 'Old setting', 'Now'], ...places.flatMap(rowsOf)),
};

/** The page with its tables up to date. */
const render = () =>
  Object.entries(TABLES).reduce(
    (page, [name, text]) =>
      page.replace(
        new RegExp(`(<!-- ${name} -->)[^]*?(<!-- /${name} -->)`),
        (_, start, end) => `${start}\n<!-- prettier-ignore -->\n${text}\n\n${end}`,
      ),
    fs.readFileSync(file, 'utf8'),
  );

if (require.main === module) fs.writeFileSync(file, render());

module.exports = { file, render };
