// Copies the project's README and docs into the package: they are what `undercroft compare` reads when given no file.
import { copyFileSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';

const manual = join(import.meta.dirname, '../manual');
const root = join(import.meta.dirname, '../../..');
const pagesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));

rmSync(manual, { recursive: true, force: true });
mkdirSync(manual);
for (const page of [root, join(root, 'docs')].flatMap(pagesIn)) {
  copyFileSync(page, join(manual, basename(page)));
}
