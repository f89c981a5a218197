import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { writeCacheFile } from '../cache-file.js';

/** What a tool made, and what it said. */
export interface Artifact<Notes = unknown> {
  readonly bytes: Uint8Array;
  readonly diagnostics: string;
  /** Anything more, as plain data. */
  readonly notes?: Notes;
}

const DIGEST_BYTES = 32;

/** An entry, or the draft of one that a killed process left. */
const ENTRY_NAME = /^(machine-code-)?[0-9a-f]{64}(\.[0-9a-f-]{36})?$/;

/** How many times the cache is measured, on average, while as much is written as it can hold. */
const MEASURES_PER_FILL = 64;

/**
 * Builds, by a hash of everything that went into them. An entry is a checksum, the diagnostics and notes as JSON, a NUL
 * and the bytes. A damaged entry or a folder that cannot be written costs only time.
 */
export class BuildCache {
  constructor(
    private readonly dir: string | false,
    private readonly maxBytes = 256 * 2 ** 20,
  ) {}

  async remember<Notes>(
    inputs: unknown,
    build: () => Promise<Artifact<Notes>>,
  ): Promise<Artifact<Notes> & { cached: boolean }> {
    const found = this.find<Notes>(inputs);
    if (found) return { ...found, cached: true };
    const artifact = await build();
    this.keep(inputs, artifact);
    return { ...artifact, cached: false };
  }

  find<Notes>(inputs: unknown): Artifact<Notes> | undefined {
    if (this.dir === false) return undefined;
    const entry = readAndTouch(join(this.dir, nameOf(inputs)));
    const body = entry?.subarray(DIGEST_BYTES);
    if (!entry || !body || !digest(body).equals(entry.subarray(0, DIGEST_BYTES))) return undefined;
    const end = body.indexOf(0);
    return {
      ...(JSON.parse(body.toString('utf8', 0, end)) as Artifact<Notes>),
      bytes: new Uint8Array(body.subarray(end + 1)),
    };
  }

  keep(inputs: unknown, { diagnostics, notes, bytes }: Artifact): void {
    if (this.dir === false) return;
    const path = join(this.dir, nameOf(inputs));
    const body = Buffer.concat([Buffer.from(`${JSON.stringify({ diagnostics, notes })}\0`), bytes]);
    writeCacheFile(path, [digest(body), body]);
    // Measuring reads the whole folder, which would cost more than a small build does.
    if (Math.random() * this.maxBytes < body.length * MEASURES_PER_FILL) dropOldest(this.dir, path, this.maxBytes);
  }
}

/** A short stand-in for `data` among the inputs of a build. */
export function fingerprint(data: string | Uint8Array): string {
  return digest(data).toString('hex');
}

function nameOf(inputs: unknown): string {
  return fingerprint(JSON.stringify({ inputs }));
}

function digest(data: string | Uint8Array): Buffer {
  return createHash('sha256').update(data).digest();
}

function readAndTouch(path: string): Buffer | undefined {
  let entry: Buffer | undefined;
  try {
    entry = readFileSync(path);
    utimesSync(path, new Date(), new Date());
  } catch {
    // It is absent, or in a folder that is only to be read.
  }
  return entry;
}

function dropOldest(dir: string, newest: string, maxBytes: number): void {
  try {
    const paths = readdirSync(dir).flatMap((name) => (ENTRY_NAME.test(name) ? join(dir, name) : []));
    const entries = paths.map((path) => ({ path, size: 0, mtimeMs: 0, ...statSync(path, { throwIfNoEntry: false }) }));
    let total = entries.reduce((sum, { size }) => sum + size, 0);
    for (const { path, size } of entries.sort((a, b) => a.mtimeMs - b.mtimeMs)) {
      if (total <= maxBytes || path === newest) continue;
      rmSync(path, { force: true });
      total -= size;
    }
  } catch {
    // A later build tries again.
  }
}
