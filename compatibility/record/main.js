// Records a release beside the others: node compatibility/record/main.js COMMIT CHECKOUT [PART...]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { RELEASES } from '../support/releases.js';
import { Checkout } from './checkout.js';

const [commit, root, ...asked] = process.argv.slice(2);
const save = (path, record) => writeFileSync(path, `${JSON.stringify(record, null, 1)}\n`);

const PARTS = {
  async declarations(checkout, folder) {
    (await import('./declarations.js')).recordDeclarations(checkout, join(folder, 'declarations'));
  },
  async exports(checkout, folder) {
    save(join(folder, 'exports.json'), await (await import('./exports.js')).recordExports(checkout));
  },
  async headers(checkout, folder) {
    save(join(folder, 'headers.json'), await (await import('./headers.js')).recordHeaders(checkout));
  },
  async runs(checkout, folder) {
    save(join(folder, 'results.json'), await (await import('./runs.js')).recordRuns(checkout, folder));
  },
};

if (!root || !/^[\da-f]{7}$/.test(commit) || asked.some((part) => !Object.hasOwn(PARTS, part))) {
  console.error(`usage: record-release COMMIT CHECKOUT [${Object.keys(PARTS).join(' | ')}]...`);
  process.exit(64);
}
const checkout = new Checkout(resolve(root));
const folder = join(RELEASES, commit);
mkdirSync(folder, { recursive: true });
for (const part of asked.length > 0 ? asked : Object.keys(PARTS)) {
  await PARTS[part](checkout, folder);
  console.log(`recorded the ${part} of ${commit}`);
}
