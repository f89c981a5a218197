import { availableParallelism } from 'node:os';
import { splitSymbol } from '../abi/headers.js';
import { CompileError } from '../errors.js';
import type { LinkNotes, LinkOptions } from '../link/link.js';
import { type Artifact, fingerprint } from './cache.js';
import { Context, type ContextOptions } from './context.js';
import { embedBytes } from './embed.js';
import { type LinkInput, objectsIn } from './link-inputs.js';
import { type Compiled, compileSource, type SourceOptions } from './source-file.js';

/** Options of a `Compiler`. */
export interface CompilerOptions extends ContextOptions {
  /** How many files are compiled at once. The default is `$UNDERCROFT_JOBS`, else the number of cores, up to 8. */
  readonly jobs?: number;
  /** Called whenever a tool starts, with the files that are under way and the part of all that is done, from 0 to 1. */
  readonly onProgress?: (files: readonly string[], done: number) => void;
}

/** A linked program. */
export interface Linked {
  readonly wasm: Uint8Array;
  /** The warnings, or no text. */
  readonly diagnostics: string;
  /** The functions that nothing defines, each with an object that uses it. A call to one ends the program. */
  readonly missing: readonly { readonly name: string; readonly user: string }[];
  /** The linker's map, if it was asked for. */
  readonly map?: string;
  readonly cached: boolean;
}

/** Each thread needs about 200 MB. */
const MOST_JOBS = 8;

/** Compiles and links in separate steps. Its methods throw `CompileError`s. Close it when the work is done. */
export class Compiler {
  private readonly context: Context;
  private readonly jobs: number;
  private readonly underWay: string[] = [];
  private readonly waiting: (() => void)[] = [];
  private readonly files = { begun: 0, done: 0 };

  constructor(options: CompilerOptions = {}) {
    this.context = new Context(options);
    this.jobs = options.jobs ?? Number(process.env.UNDERCROFT_JOBS || Math.min(availableParallelism(), MOST_JOBS));
    if (!Number.isInteger(this.jobs) || this.jobs < 1) {
      throw new CompileError(
        `the number of jobs must be 1 or more, not '${options.jobs ?? process.env.UNDERCROFT_JOBS}'\n`,
      );
    }
    this.context.runner.onTask = () => options.onProgress?.(this.underWay, this.files.done / (this.files.begun + 1));
  }

  /** Compiles one file. Calls that overlap run in parallel. */
  async compile(file: string, options: SourceOptions = {}): Promise<Compiled> {
    if (this.files.begun++ - this.files.done >= this.jobs) await new Promise<void>((go) => this.waiting.push(go));
    this.underWay.push(file);
    try {
      return await compileSource(this.context, file, options);
    } finally {
      this.underWay.splice(this.underWay.indexOf(file), 1);
      this.files.done++;
      this.waiting.shift()?.();
    }
  }

  /** An object that defines `name` as `bytes` and a NUL, and `name_size` as their number without it. */
  embed(name: string, bytes: Uint8Array): Promise<Uint8Array> {
    return embedBytes(this.context, name, bytes);
  }

  /** Links objects and archives with libc. The program is checked if any of its objects is. */
  async link(inputs: readonly LinkInput[], options: LinkOptions = {}): Promise<Linked> {
    const { context } = this;
    const objects = inputs.flatMap((input) => objectsIn(input, context.cwd));
    const { checked, strip, required, wrapped, allowDuplicates, map } = options;
    const key = [
      context.identity,
      objects.map((object) => ({ ...object, wasm: fingerprint(object.wasm) })),
      { checked, strip, required, wrapped, allowDuplicates, map },
    ];
    const link = async (): Promise<Artifact<LinkNotes>> =>
      (await import('../link/link.js')).linkProgram(context, objects, options);

    // A library may have changed what it offers, and with that how the program calls it.
    const known = context.cache.find<LinkNotes>(key)?.notes;
    const found = known && context.cache.find<LinkNotes>([key, await this.prototypes(known)]);
    const artifact = found ?? (await link());
    const notes = artifact.notes as LinkNotes;
    const prototypes = await this.prototypes(notes);
    if (!found) {
      context.cache.keep([key, prototypes], artifact);
      context.cache.keep(key, { bytes: new Uint8Array(), diagnostics: '', notes });
    }

    const missing = notes.outside.filter((_, i) => prototypes[i] === undefined);
    const warnings = missing.map(({ name, live }) =>
      live ? `warning: undefined function '${name}': a call to it will end the program\n` : '',
    );
    const diagnostics = options.warnings === false ? '' : artifact.diagnostics + warnings.join('');
    return { wasm: artifact.bytes, diagnostics, missing, map: notes.map, cached: found !== undefined };
  }

  /** Ends its threads. */
  close(): Promise<void> {
    return this.context.runner.close();
  }

  private async prototypes({ outside }: LinkNotes): Promise<(string | undefined)[]> {
    const prototypes = [];
    for (const { name } of outside) {
      prototypes.push((await this.context.libraries.withFunction(name))?.functions.get(splitSymbol(name).name));
    }
    return prototypes;
  }
}
