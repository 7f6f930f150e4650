const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');
const { code, table } = require('./table');

const LITERAL =
  /^(true|false|null|undefined|-?\d+|'[^']*'|".*"|\[.*\]|\{.*\}|\/.*\/\w*|options\.\w+)$/;

function rowOf(member, where) {
  const name = member.name.getText();
  const comment = member.jsDoc?.at(-1).getText() ?? '';
  const text = comment
    .replace(/^\/\*\*|\*\/$|^\s*\* /gm, '')
    .replaceAll('*\\/', '*/')
    .replace(/\s+/g, ' ');
  const [meaning, given] = text.split('@default').map((part) => part.trim());
  if (!meaning || (member.questionToken && !given))
    throw new Error(`${where}.${name} needs a doc comment with its @default.`);
  const fallback = given ?? 'required';
  // Outside code, Markdown would read <main> as a tag.
  const shown = LITERAL.test(fallback) ? code(fallback) : fallback.replaceAll('<', '\\<');
  return [code(name), shown, meaning];
}

/** The table of an interface's own members, from `FILE Interface`. */
function optionsTable(argument) {
  const [file, name] = argument.split(/\s+/);
  const text = fs.readFileSync(path.join(__dirname, '../..', file), 'utf8');
  const found = ts
    .createSourceFile(file, text, ts.ScriptTarget.Latest, true)
    .statements.find((node) => ts.isInterfaceDeclaration(node) && node.name.text === name);
  if (!found) throw new Error(`${file} has no interface ${name}.`);
  const rows = found.members.filter((member) => member.name).map((member) => rowOf(member, name));
  return table(['Option', 'Default', 'Meaning'], rows);
}

module.exports = { optionsTable };
