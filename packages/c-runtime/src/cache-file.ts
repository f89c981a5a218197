import { randomUUID } from 'node:crypto';
import { appendFileSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

export function defaultCacheDir(): string {
  const { UNDERCROFT_CACHE, XDG_CACHE_HOME } = process.env;
  return UNDERCROFT_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'undercroft');
}

/** Writes a file of the cache whole, or not at all: a cache that cannot be written costs only time. */
export function writeCacheFile(path: string, parts: readonly Uint8Array[]): void {
  const draft = `${path}.${randomUUID()}`;
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    try {
      for (const part of parts) appendFileSync(draft, part, { mode: 0o644 });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // The next run does the work again.
  }
}
