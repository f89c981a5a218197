import { readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, posix, relative, resolve, sep } from 'node:path';
import { generateHeaders } from '../abi/headers.js';
import type { Symbols } from '../abi/symbols.js';
import { CompileError } from '../errors.js';
import type { Libraries } from '../libraries.js';

/** Where the compiler sees the current folder, the root, and the generated headers. */
export const MOUNTS = { cwd: '/.cwd/', root: '/.root/', headers: '/.libraries/' } as const;

/** What decides which files a program is made of. */
export interface SourceOptions {
  /** The folder that relative paths start from. The default is the current one. */
  readonly cwd?: string;
  /** The text of files that are not on disk, by path. */
  readonly sources?: Readonly<Record<string, string>>;
  /** Folders to search for headers, as with `-I`. */
  readonly includeDirs?: readonly string[];
  /** Macros, each `NAME` or `NAME=VALUE`, as with `-D`. */
  readonly defines?: readonly string[];
}

/** A file or folder: where it really is, and where the compiler sees it. */
interface Place {
  readonly real: string;
  readonly mounted: string;
}

const GAP = String.raw`(?:[ \t]|\\\r?\n|/\*.*?\*/)*`;
const INCLUDE = new RegExp(
  String.raw`((?:#${GAP}(?:include(?:_next)?|import|embed)|__has_include${GAP}\()${GAP})(?:"([^"\n]+)"|<([^>\n]+)>|\w)`,
  'g',
);
const PATH_IN_MACRO = /["<]([^"<>\n]+)[">]/g;

/**
 * Every file that compiling might read. The compiler cannot reach the disk, and the cache must know its inputs
 * without running it, so this follows each `#include` whatever conditions surround it.
 */
export class SourceSet {
  /** Contents by mounted path, one character for each byte: old sources are seldom UTF-8. */
  readonly files: Record<string, string> = {};
  /** The libraries whose headers are included. */
  readonly libraries = new Set<Symbols>();
  readonly includeDirs: readonly Place[];
  private readonly cwd: string;
  private readonly overlay = new Map<string, string>();
  private readonly notOnDisk = new Set<string>();
  private readonly computedIncluders = new Set<Place>();
  private readonly pathsInMacros = new Set<string>();

  constructor(options: SourceOptions) {
    this.cwd = resolve(options.cwd ?? '.');
    this.includeDirs = (options.includeDirs ?? []).map((dir) => this.place(dir));
    for (const [path, text] of Object.entries(options.sources ?? {})) {
      this.overlay.set(resolve(this.cwd, path), asBytes(text));
    }
    for (const define of options.defines ?? []) this.notePaths(define);
  }

  /** Adds a file to compile with what it includes, and returns its mounted path. */
  addUnit(path: string): string {
    const place = this.place(path);
    try {
      this.add(place, fromUtf16(this.read(place.real)));
    } catch (error) {
      const reason = (error as Error).message.replace(/^\w+: |, \w+( '.*')?$/gs, '');
      throw new CompileError(`cannot read ${path}: ${reason}\n`, { cause: error });
    }
    return place.mounted;
  }

  /** Adds the headers of the libraries that the files ask for, and lets those libraries preprocess the files. */
  async finish(libraries: Libraries): Promise<void> {
    // `#include MACRO` may name any path that a macro holds.
    for (let known = -1; known < (known = Object.keys(this.files).length);) {
      for (const file of this.computedIncluders) for (const name of this.pathsInMacros) this.include(file, name, true);
    }
    const own = Object.keys(this.files);
    for (const name of this.notOnDisk) {
      const library = await libraries.withHeader(name);
      if (!library || this.libraries.has(library)) continue;
      this.libraries.add(library);
      for (const [header, text] of Object.entries(generateHeaders(library.table))) {
        this.files[MOUNTS.headers + header] = asBytes(text);
        for (const [, , quoted, angled] of text.matchAll(INCLUDE)) {
          // A quoted name may be the project's own file, such as `config.h`.
          if (quoted) this.include({ real: this.cwd, mounted: MOUNTS.cwd }, quoted, false);
          else this.notOnDisk.add(angled);
        }
      }
      for (const path of own) this.files[path] = library.table.preprocess?.(this.files[path]) ?? this.files[path];
    }
  }

  private add(file: Place, text: string): void {
    if (file.mounted in this.files) return;
    this.files[file.mounted] = text;
    for (const [line] of text.matchAll(/#[ \t]*define\b.*/g)) this.notePaths(line);
    this.files[file.mounted] = text.replace(INCLUDE, (whole, directive: string, quoted?: string, angled?: string) => {
      const name = quoted ?? angled;
      if (name === undefined) this.computedIncluders.add(file);
      const isData = /\bembed\b/.test(directive);
      const moved = name && this.include(file, Buffer.from(name, 'latin1').toString(), quoted !== undefined, isData);
      return moved ? `${directive}"${asBytes(moved)}"` : whole;
    });
  }

  /** Adds what an `#include` can mean. The compiler's file system has no `..`, so such a path gives a direct one. */
  private include(from: Place, name: string, quoted: boolean, isData = false): string | undefined {
    const beside = { real: dirname(from.real), mounted: posix.dirname(from.mounted) };
    const indirect = isAbsolute(name) || name.split('/').includes('..');
    // Later matches count too, for `#include_next`.
    for (const dir of quoted || isAbsolute(name) ? [beside, ...this.includeDirs] : this.includeDirs) {
      const real = resolve(dir.real, name);
      const file = indirect ? this.place(real) : { real, mounted: posix.join(dir.mounted, name) };
      const text = this.files[file.mounted] ?? this.readIfThere(real);
      if (text === undefined) continue;
      this.add(file, isData ? text : fromUtf16(text));
      if (indirect) return file.mounted;
    }
    this.notOnDisk.add(name);
    return undefined;
  }

  private notePaths(macro: string): void {
    for (const [, path] of macro.matchAll(PATH_IN_MACRO)) this.pathsInMacros.add(path);
  }

  private place(path: string): Place {
    const real = resolve(this.cwd, path);
    const inside = relative(this.cwd, real).split(sep);
    const outside = inside[0] === '..' || isAbsolute(inside.join(sep));
    return { real, mounted: outside ? posix.join(MOUNTS.root, ...real.split(sep)) : posix.join(MOUNTS.cwd, ...inside) };
  }

  private read(real: string): string {
    return this.overlay.get(real) ?? readFileSync(real, 'latin1');
  }

  private readIfThere(real: string): string | undefined {
    // A macro may well hold the path of a device, which would never finish reading.
    try {
      return this.overlay.has(real) || statSync(real, { throwIfNoEntry: false })?.isFile()
        ? this.read(real)
        : undefined;
    } catch {
      return undefined;
    }
  }
}

function asBytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}

/** Clang reads no UTF-16, so that becomes UTF-8. With no byte-order mark, it shows by the ASCII with which C starts. */
function fromUtf16(bytes: string): string {
  const order = /^(\xff\xfe|[\t-~]\0[\t-~]\0)/.test(bytes) ? 'le' : /^(\xfe\xff|\0[\t-~]\0[\t-~])/.test(bytes) && 'be';
  const text = order && new TextDecoder(`utf-16${order}`).decode(Buffer.from(bytes, 'latin1'));
  return text === false || text.includes('\0') ? bytes : asBytes(text);
}

/** Turns the compiler's paths in `text` back into the user's. */
export function unmount(text: string): string {
  return text.replaceAll(MOUNTS.cwd, '').replaceAll(MOUNTS.root, '/').replaceAll(MOUNTS.headers, '');
}
