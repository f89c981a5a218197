import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import type { Entry } from './disk.js';
import { nameBytes } from './names.js';

/** Where a tool sees the current folder. Any other path that is not one of ours is the machine's own. */
export const CWD = '/.cwd';

/** The user's files. It is plain data, so that it can go to another thread. */
export interface Project {
  readonly cwd: string;
  /** The contents of files that are not on disk, by their absolute path. */
  readonly overlay: ReadonlyMap<string, Uint8Array>;
  /** What a library has made of a file, by the path that the tool asks for. */
  readonly rewritten?: ReadonlyMap<string, Uint8Array>;
}

/** What a tool found at each path where it looked, in order: a hash, or a word for what else was there. */
export type Sightings = readonly (readonly [path: string, found: string])[];

const EMBED = /#[ \t]*embed[ \t]*(?:"([^"\n]+)"|<([^>\n]+)>|\w)/g;

/**
 * The real file system, as C source. Paths go to the kernel as they are, so that links resolve as they do for any
 * compiler. It notes all that it is asked for, since that is what a build depends on.
 */
export class ProjectDisk {
  /** The text of each file that was read as source, by path. */
  readonly sources = new Map<string, Uint8Array>();
  private readonly entries = new Map<string, Entry | undefined>();
  private readonly found = new Map<string, string>();
  private readonly firstPaths = new Map<string, string>();
  private readonly overlayFolders = new Set<string>();
  private readonly embedded: string[] = [];
  private embedsByMacro = false;

  constructor(private readonly project: Project) {
    for (const path of [resolve(project.cwd, 'any'), ...project.overlay.keys()]) {
      for (let at = dirname(path); !this.overlayFolders.has(at); at = dirname(at)) this.overlayFolders.add(at);
    }
  }

  get sightings(): Sightings {
    return [...this.found];
  }

  /** Whether looking again would find the same. */
  confirms(sightings: Sightings): boolean {
    return sightings.every(([path, found]) => {
      try {
        this.look(path);
      } catch {
        // The error is noted.
      }
      return this.found.get(path) === found;
    });
  }

  /** A `Disk`. */
  look(path: string): Entry | undefined {
    if (this.entries.has(path)) return this.entries.get(path);
    this.found.set(path, 'unreadable');
    const raw = this.read(
      path === CWD || path.startsWith(`${CWD}/`) ? this.project.cwd + path.slice(CWD.length) : path,
    );
    const entry = raw?.bytes ? { id: raw.id, bytes: this.asSource(path, raw.bytes) } : raw;
    this.found.set(path, raw ? this.fingerprint(path, raw) : 'nothing');
    this.entries.set(path, entry);
    return entry;
  }

  private fingerprint(path: string, { id, bytes }: Entry): string {
    if (!bytes) return 'folder';
    // `#pragma once` tells a link from a copy.
    if (this.firstPaths.has(id)) return `same as ${this.firstPaths.get(id)}`;
    this.firstPaths.set(id, path);
    return createHash('sha256').update(bytes).update(timeShownBy(bytes)).digest('base64');
  }

  private read(path: string): Entry | undefined {
    const folded = resolve(path);
    const bytes = this.project.overlay.get(folded);
    if (bytes) return { id: folded, bytes };
    const startsInOverlay = path.includes('/../') && this.isOnlyInOverlay(path.slice(0, path.indexOf('/../')));
    return readEntry(startsInOverlay ? folded : path) ?? (this.overlayFolders.has(folded) ? { id: folded } : undefined);
  }

  private isOnlyInOverlay(folder: string): boolean {
    return this.overlayFolders.has(resolve(folder)) && !readEntry(folder);
  }

  /** A tool opens what it includes and what it embeds alike, so the directives that it has read must tell which. */
  private asSource(path: string, bytes: Uint8Array): Uint8Array {
    const isData = this.embedded.some((name) => `/${posix.normalize(path)}`.endsWith(`/${name}`));
    if (isData || (this.embedsByMacro && !/\.(c|h|inc|def)$/i.test(path))) return bytes;
    const text = fromUtf16(bytes);
    if (text.includes('embed')) {
      for (const [, quoted, angled] of text.toString().matchAll(EMBED) as Iterable<(string | undefined)[]>) {
        const name = quoted ?? angled;
        if (name === undefined) this.embedsByMacro = true;
        else this.embedded.push(posix.normalize(name).replace(/^(\.*\/)+/, ''));
      }
    }
    this.sources.set(path, text);
    return this.project.rewritten?.get(path) ?? text;
  }
}

/** A file or folder of the machine. A device or a pipe might never finish reading, so it counts as absent. */
export function readEntry(path: string): Entry | undefined {
  if (path === '/dev/null') return { id: path, bytes: new Uint8Array() };
  try {
    const status = statSync(nameBytes(path), { bigint: true, throwIfNoEntry: false });
    if (!status?.isFile() && !status?.isDirectory()) return undefined;
    return { id: `${status.dev}:${status.ino}`, bytes: status.isFile() ? readFileSync(nameBytes(path)) : undefined };
  } catch (error) {
    if (['ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'].includes((error as NodeJS.ErrnoException).code ?? ''))
      return undefined;
    throw error;
  }
}

/** As much of the present time as a file's macros could put into the program. */
function timeShownBy(bytes: Uint8Array): string {
  const text = asBuffer(bytes);
  return new Date().toISOString().slice(0, text.includes('__TIME__') ? 19 : text.includes('__DATE__') ? 10 : 0);
}

/** Clang reads no UTF-16, so that becomes UTF-8. With no byte-order mark, it shows by the ASCII with which C starts. */
function fromUtf16(bytes: Uint8Array): Buffer {
  const start = asBuffer(bytes).toString('latin1', 0, 4);
  const order = /^(\xff\xfe|[\t-~]\0[\t-~]\0)/.test(start) ? 'le' : /^(\xfe\xff|\0[\t-~]\0[\t-~])/.test(start) && 'be';
  const text = order && new TextDecoder(`utf-16${order}`).decode(bytes);
  return text === false || text.includes('\0') ? asBuffer(bytes) : Buffer.from(text);
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
