// Checks each package as it would be published: its files, dependencies, entries and types.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { run } = require('./installs/run');
const { listPackages, root } = require('./packages');
const consumer = require('./packaging/consumer');
const { checkContents } = require('./packaging/contents');
const { checkDependencies } = require('./packaging/dependencies');
const { areTheTypesWrong, publint } = require('./packaging/linters');

async function pack(work) {
  const args = ['pack', '--workspaces', '--json', '--pack-destination', work];
  const packed = Object.values(JSON.parse((await run('npm', args, { cwd: root })).stdout));
  return listPackages().map((workspace) => {
    const { filename, files } = packed.find(({ name }) => name === workspace.manifest.name);
    return { ...workspace, tarball: path.join(work, filename), files: files.map((f) => f.path) };
  });
}

async function main() {
  const work = fs.mkdtempSync(path.join(os.tmpdir(), 'packages-'));
  process.on('exit', () => fs.rmSync(work, { recursive: true, force: true }));
  const packages = await pack(work);
  const counts = { passed: 0, failed: 0 };
  const report = (name, problems) => {
    console.log(
      [`${problems.length > 0 ? 'FAIL' : 'ok  '}  ${name}`, ...problems].join('\n      '),
    );
    counts[problems.length > 0 ? 'failed' : 'passed'] += 1;
  };
  const settle = (name, running) =>
    running.then(
      () => report(name, []),
      (error) => report(name, [error.message]),
    );

  // These are processes of their own, and run beside the rest.
  consumer.install(work, packages);
  const consuming = [
    settle('require and import', consumer.checkLoading(work, packages)),
    settle("a consumer's strict tsc", consumer.checkTypes(work, packages)),
  ];
  for (const packed of packages) {
    report(packed.manifest.name, [
      ...checkContents(packed),
      ...checkDependencies(packed),
      ...(await publint(packed)),
      ...(await areTheTypesWrong(packed)),
    ]);
  }
  await Promise.all(consuming);
  console.log(`${counts.passed} passed, ${counts.failed} failed`);
  process.exitCode = counts.failed > 0 ? 1 : 0;
}

main();
