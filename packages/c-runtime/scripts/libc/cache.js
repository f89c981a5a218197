// Results of earlier builds, by a hash of their inputs. Checkouts can share them through UNDERCROFT_LIBC_CACHE.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE } from './project.js';

const FOLDER = process.env.UNDERCROFT_LIBC_CACHE ?? join(PACKAGE, 'node_modules/.cache/libc');
const COMPILER = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8')).dependencies['@yowasp/clang'];

export function digest(...inputs) {
  const hash = createHash('sha256').update(COMPILER);
  for (const input of inputs) hash.update(input instanceof Uint8Array ? input : JSON.stringify(input));
  return hash.digest('hex');
}

export function recall(key) {
  return existsSync(join(FOLDER, key)) ? readFileSync(join(FOLDER, key)) : undefined;
}

export function keep(key, contents) {
  const path = join(FOLDER, key);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
  return contents;
}
