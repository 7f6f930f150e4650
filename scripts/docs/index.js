// Fills the docs' option and chain-id tables from the source. `--check` only reports stale pages.
const fs = require('node:fs');
const path = require('node:path');
const { idsTable } = require('./ids');
const { optionsTable } = require('./options');
const { listPages } = require('./pages');

const TABLES = { options: optionsTable, ids: idsTable };
const BLOCK = /^(<!-- (options|ids): (.+?) -->)\n[^]*?^(<!-- \/\2 -->)/gm;

async function main(check) {
  for (const page of listPages()) {
    const file = path.join(__dirname, '../..', page);
    const text = fs.readFileSync(file, 'utf8');
    const blocks = [];
    for (const [, start, kind, argument, end] of text.matchAll(BLOCK))
      blocks.push([start, await TABLES[kind](argument), end].join('\n\n'));
    const filled = text.replace(BLOCK, () => blocks.shift());
    if (filled === text) continue;
    if (!check) fs.writeFileSync(file, filled);
    else {
      console.error(`${page} does not agree with the source. Run: npm run docs`);
      process.exitCode = 1;
    }
  }
}

main(process.argv.includes('--check'));
