const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

/** Every workspace, as `{ name, dir, manifest }`; `name` is the folder's. */
function listPackages() {
  return fs.readdirSync(path.join(root, 'packages')).map((name) => {
    const dir = path.join(root, 'packages', name);
    return { name, dir, manifest: readJson(path.join(dir, 'package.json')) };
  });
}

module.exports = { root, readJson, listPackages };
