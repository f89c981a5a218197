import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ownFile } from '../own-files.js';

/** The project's README and docs, which the build copies into the package so that an installed command has them. */
export function ownDocs(): string[] {
  const folder = fileURLToPath(ownFile('manual'));
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name));
}
