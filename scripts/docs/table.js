const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

/** A Markdown table. */
const table = (head, rows) =>
  [row(head), `|${'---|'.repeat(head.length)}`, ...rows.map(row)].join('\n');

const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

module.exports = { code, table };
