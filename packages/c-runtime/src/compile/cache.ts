import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** What the compiler made, and what it said. */
export interface Artifact {
  readonly bytes: Uint8Array;
  readonly diagnostics: string;
}

const DIGEST_BYTES = 32;

export function defaultCacheDir(): string {
  const { UNDERCROFT_CACHE, XDG_CACHE_HOME } = process.env;
  return UNDERCROFT_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'undercroft');
}

/**
 * Builds, by a hash of everything that went into them. An entry is a checksum, the diagnostics, a NUL and the bytes.
 * A damaged entry or a folder that cannot be written costs only time.
 */
export class BuildCache {
  constructor(private readonly dir: string | false) {}

  async remember(inputs: unknown, build: () => Promise<Artifact>): Promise<Artifact & { cached: boolean }> {
    if (this.dir === false) return { ...(await build()), cached: false };
    const path = join(this.dir, digest(JSON.stringify(inputs)).toString('hex'));
    const found = readEntry(path);
    if (found) return { ...found, cached: true };
    const artifact = await build();
    writeEntry(this.dir, path, artifact);
    return { ...artifact, cached: false };
  }
}

function digest(data: string | Uint8Array): Buffer {
  return createHash('sha256').update(data).digest();
}

function readEntry(path: string): Artifact | undefined {
  let entry: Buffer;
  try {
    entry = readFileSync(path);
  } catch {
    return undefined;
  }
  const body = entry.subarray(DIGEST_BYTES);
  if (!digest(body).equals(entry.subarray(0, DIGEST_BYTES))) return undefined;
  const end = body.indexOf(0);
  return { diagnostics: body.toString('utf8', 0, end), bytes: new Uint8Array(body.subarray(end + 1)) };
}

function writeEntry(dir: string, path: string, { diagnostics, bytes }: Artifact): void {
  const body = Buffer.concat([Buffer.from(`${diagnostics.replaceAll('\0', '')}\0`), bytes]);
  const draft = `${path}.${randomUUID()}`;
  try {
    mkdirSync(dir, { recursive: true, mode: 0o700 });
    writeFileSync(draft, Buffer.concat([digest(body), body]));
    renameSync(draft, path);
  } catch {
    // The next run compiles again.
  }
}
