import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder that holds a folder for each release, named after its commit. */
export const RELEASES = join(import.meta.dirname, '../releases');

/** The release in `folder`. `read` gives one of its JSON files. */
export function releaseAt(folder) {
  const read = (file) => JSON.parse(readFileSync(join(folder, file), 'utf8'));
  return { folder, read, has: (file) => existsSync(join(folder, file)) };
}

/** Every recorded release. */
export const releases = readdirSync(RELEASES).map((name) => ({ name, ...releaseAt(join(RELEASES, name)) }));

/** Imports one of today's entry points. */
export const loadToday = (specifier) => import(/* @vite-ignore */ specifier);
