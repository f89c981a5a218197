import { declaredName } from '../abi/declarations.js';
import { isRuntimeImport, MAIN_SYMBOLS, OWN_SUFFIX } from '../conventions.js';
import { CompileError } from '../errors.js';
import { bridgeDirectCalls, bridgeIndirectCalls } from '../ir/bridges.js';
import { recordCallPaths } from '../ir/call-paths.js';
import { mergeTentativeDefinitions, replaceFunctions, separateFromLibc } from '../ir/linkage.js';
import { knownSignatures, signaturesFromLinker, withoutMismatches } from '../ir/signatures.js';
import { type Signature, Unit } from '../ir/unit.js';
import type { Libraries } from '../libraries.js';
import { readImports } from '../wasm/binary.js';
import type { Artifact, BuildCache } from './cache.js';
import { type FlagOptions, type Flags, isOldDialect } from './flags.js';
import { type SourceSet, unmount } from './sources.js';
import type { Support } from './support.js';
import { OUTPUT, runTool, type ToolResult } from './toolchain.js';

/** Everything that goes into a program. */
export interface Job {
  readonly options: FlagOptions;
  /** The C files, as the compiler sees them. */
  readonly paths: readonly string[];
  readonly flags: Flags;
  readonly sources: SourceSet;
  readonly support: Support;
  readonly cache: BuildCache;
  readonly libraries: Libraries;
}

const OLD_CODE = /error: .*\[-W(implicit-int|implicit-function-declaration|return-mismatch)\]/;

/** Runs the compiler and the linker. */
export async function build(job: Job): Promise<Artifact> {
  const builder = new Builder(job);
  try {
    return { bytes: await builder.program(), diagnostics: builder.diagnostics('') };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const isOld = OLD_CODE.test(error.message) && job.options.std === undefined;
    const hint = isOld ? 'note: code from before C99 compiles with -std=gnu89\n' : '';
    throw new CompileError(builder.diagnostics(withoutMismatches(error.message) + hint), { cause: error.cause });
  }
}

class Builder {
  private readonly units = new Map<string, Unit>();
  /** Object files in link order. Each of the user's has the path of its source, for the linker's messages. */
  private readonly objects: Record<string, Uint8Array> = {};
  /** The text that each of the user's objects was made from. */
  private readonly generated = new Map<string, string>();
  private messages = '';

  constructor(private readonly job: Job) {}

  async program(): Promise<Uint8Array> {
    const { options, paths, support } = this.job;
    for (const path of paths) this.units.set(path, await this.parse(path));
    this.adapt();
    const { output, messages } = await this.linkUntilCallsFit();
    if (options.warnings !== false) this.messages += messages + (await this.missingFunctions(output));
    return support.finish(output, { checked: options.checked, optimized: !this.job.flags.back.includes('-O0') });
  }

  diagnostics(last: string): string {
    return unmount(this.messages + last).replaceAll(OWN_SUFFIX, '');
  }

  private async parse(path: string): Promise<Unit> {
    const { flags, sources, support } = this.job;
    const files = { ...support.files, ...sources.files };
    const args = [...flags.front, '-x', 'c', path, '-o', OUTPUT];
    const { output, messages } = await runTool('clang', args, files).catch((error: Error) => {
      if (!Object.values(sources.files).some((text) => text.includes('UNDERCROFT_LEAN_HEADERS'))) throw error;
      return runTool('clang', ['-DUNDERCROFT_LEAN_HEADERS', ...args], files).catch((second: Error) => {
        throw second.message.split('error:').length < error.message.split('error:').length ? second : error;
      });
    });
    this.messages += messages;
    return new Unit(Buffer.from(output).toString('latin1'));
  }

  private adapt(): void {
    const { options, support } = this.job;
    const units = [...this.units.values()];
    const [entries, variables] = [this.entryNames(), this.variables()];
    if (!units.some((unit) => [...unit.functions()].some(([name, { defined }]) => defined && entries.includes(name)))) {
      throw new CompileError(`error: the program defines no ${entries.slice(1).join(' or ')} function\n`);
    }
    separateFromLibc(units, [...entries, ...variables]);
    mergeTentativeDefinitions(units);
    for (const [path, unit] of this.units) {
      replaceFunctions(unit, support.replacedFunctions(isOldDialect(options.std)));
      if (options.checked) recordCallPaths(unit, path);
    }
  }

  /** Only the linker knows the types of libc's functions, and it tells them by complaining. */
  private async linkUntilCallsFit(): Promise<ToolResult> {
    const { paths, libraries } = this.job;
    const signatures = await knownSignatures([...this.units.values()], libraries);
    const told = new Set<string>();
    for (;;) {
      for (const [path, unit] of this.units) await this.generate(path, unit, signatures);
      const linked = await this.link();
      const news = [...signaturesFromLinker(linked.messages, paths)].filter(([symbol]) => !told.has(symbol));
      if (news.length === 0) return linked;
      for (const [symbol, signature] of news) {
        told.add(symbol);
        signatures.set(symbol, signature);
      }
    }
  }

  private async generate(path: string, { text }: Unit, signatures: ReadonlyMap<string, Signature>): Promise<void> {
    const unit = new Unit(text);
    if (isOldDialect(this.job.options.std)) bridgeIndirectCalls(unit);
    bridgeDirectCalls(unit, signatures);
    if (this.generated.get(path) === unit.text) return;
    const args = [...this.job.flags.back, '-x', 'ir', path, '-o', OUTPUT];
    // Kept by itself, so that a change to one file leaves the others' code to be reused.
    const { bytes, diagnostics } = await this.job.cache.remember(
      [args, unit.text, this.job.support.identity],
      async () => {
        const { output, messages } = await runTool('clang', args, { [path]: unit.text });
        return { bytes: output, diagnostics: messages };
      },
    );
    if (!this.generated.has(path)) this.messages += diagnostics;
    this.generated.set(path, unit.text);
    this.objects[path] = bytes;
  }

  private variables(): string[] {
    return [...new Set([...this.job.sources.libraries].flatMap(({ variables }) => [...variables.keys()]))];
  }

  private entryNames(): string[] {
    const entries = [...this.job.sources.libraries].flatMap(({ table }) => table.entry ?? []);
    return [...MAIN_SYMBOLS, ...entries.map(({ prototype }) => declaredName(prototype))];
  }

  private async link(): Promise<ToolResult> {
    const { options, flags, support } = this.job;
    const variables = this.variables();
    const libc = await support.linkInputs({ checked: options.checked, variables });
    const exports = [...this.entryNames(), ...variables].map((name) => `--export-if-defined=${name}`);
    const args = [...Object.keys(this.objects), ...libc.args, ...flags.link, ...exports, '-o', OUTPUT];
    return runTool('wasm-ld', args, { ...this.objects, ...libc.files });
  }

  private async missingFunctions(wasm: Uint8Array): Promise<string> {
    let warnings = '';
    for (const { module, name, kind } of readImports(wasm)) {
      if (module !== 'env' || kind !== 'function' || isRuntimeImport(name)) continue;
      if (await this.job.libraries.withFunction(name)) continue;
      warnings += `warning: undefined function '${name}': a call to it will end the program\n`;
    }
    return warnings;
  }
}
