const { contentsOf, configOf, json, projectWith, runAfter } = require('./support');

const USE = "kit('node')(), kit('rspack')(), kit('typescript')()";

test('tsconfig writes the file, checks it, and spares one written by hand', async () => {
  const project = projectWith(USE);
  const run = (...args) => project.run('neutrino', ['tsconfig', ...args]);
  expect((await run('--check')).status).toBe(1);
  expect(project.exists('tsconfig.json')).toBe(false);
  expect((await run()).stdout).toBe('Wrote tsconfig.json.\n');
  expect(await json(project, ['tsconfig', '--check'])).toMatchObject({ status: 'unchanged' });

  project.write({ '.neutrinorc.js': configOf(USE, "{ source: 'lib' }") });
  expect(await run('--check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('out of date. Run: neutrino tsconfig'),
  });
  project.write({ 'tsconfig.json': '{}' });
  expect((await run()).stderr).toContain('--force');
  expect(project.read('tsconfig.json')).toBe('{}');
  await run('--force');
  expect(project.read('tsconfig.json')).toContain('"lib"');
});

// Runs `action` in the middle of the command's first write, or after its first rename.
const during = (moment, action) => `
  const fs = require('node:fs');
  const { writeFileSync, renameSync } = fs;
  let pending = !process.send;
  const interrupt = (file) => pending && /tsconfig/.test(file) && ((pending = false), ${action});
  if (${moment === 'write'}) fs.writeFileSync = (file, content, options) => {
    writeFileSync(file, content.slice(0, 9), options);
    interrupt(file);
    writeFileSync(file, content, options);
  };
  else fs.renameSync = (from, to) => (renameSync(from, to), interrupt(to));`;
const signal = (name) => `process.kill(process.pid, '${name}')`;

describe.each(['tsconfig', 'eject'])('an interrupted %s', (command) => {
  async function interrupted(script) {
    const project = projectWith(USE, { 'tsconfig.json': '{ "mine": true }' });
    const before = contentsOf(project, '.');
    const result = await runAfter(project, script, [command, '--force']);
    return { ...result, before, after: contentsOf(project, '.') };
  }

  test('changes no file when it is killed in the middle of writing', async () => {
    const { signal: ended, before, after } = await interrupted(during('write', signal('SIGKILL')));
    expect(ended).toBe('SIGKILL');
    expect(after).toMatchObject(before);
    expect(Object.keys(after).filter((name) => !name.endsWith('.tmp'))).toEqual(
      Object.keys(before),
    );
  });

  test('finishes every file on Ctrl-C', async () => {
    const { after } = await interrupted(during('rename', signal('SIGINT')));
    expect(after['tsconfig.json']).toMatch(/"include"[^]*\}\n$/);
    expect(after['package.json'].includes('@rspack/cli')).toBe(command === 'eject');
    expect(Object.keys(after).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  test('changes no file when the disk is full', async () => {
    const full = "(() => { throw new Error('ENOSPC'); })()";
    const { status, stderr, before, after } = await interrupted(during('write', full));
    expect([status, stderr]).toEqual([1, expect.stringContaining('No file was changed')]);
    expect(after).toEqual(before);
  });
});
