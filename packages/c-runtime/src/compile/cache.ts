import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** What the compiler made, and what it said. */
export interface Artifact {
  readonly bytes: Uint8Array;
  readonly diagnostics: string;
}

const DIGEST_BYTES = 32;
const ENTRY_NAME = /^[0-9a-f]{64}$/;

/**
 * Builds, by a hash of everything that went into them. An entry is a checksum, the diagnostics, a NUL and the bytes.
 * A damaged entry or a folder that cannot be written costs only time.
 */
export class BuildCache {
  constructor(
    private readonly dir: string | false,
    private readonly maxBytes = 256 * 2 ** 20,
  ) {}

  async remember(inputs: unknown, build: () => Promise<Artifact>): Promise<Artifact & { cached: boolean }> {
    if (this.dir === false) return { ...(await build()), cached: false };
    const path = join(this.dir, digest(JSON.stringify(inputs)).toString('hex'));
    const found = readEntry(path);
    if (found) return { ...found, cached: true };
    const artifact = await build();
    try {
      writeEntry(this.dir, path, artifact);
      dropOldest(this.dir, path, this.maxBytes);
    } catch {
      // The next run compiles again.
    }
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
  mkdirSync(dir, { recursive: true, mode: 0o700 });
  writeFileSync(draft, Buffer.concat([digest(body), body]));
  renameSync(draft, path);
}

function dropOldest(dir: string, newest: string, maxBytes: number): void {
  const paths = readdirSync(dir).flatMap((name) => (ENTRY_NAME.test(name) ? join(dir, name) : []));
  const entries = paths.map((path) => ({ path, status: statSync(path) }));
  let total = entries.reduce((sum, { status }) => sum + status.size, 0);
  for (const { path, status } of entries.sort((a, b) => a.status.mtimeMs - b.status.mtimeMs)) {
    if (total <= maxBytes || path === newest) continue;
    rmSync(path);
    total -= status.size;
  }
}
