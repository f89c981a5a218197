import { declaredName } from '../abi/declarations.js';
import { HOOKS_SECTION, MAIN_SYMBOLS, OPTIMIZED_SECTION, STACK_BYTES, STREAM_FUNCTIONS } from '../conventions.js';
import { CompileError } from '../errors.js';
import type { Libraries } from '../libraries.js';
import { readImports, withCustomSection } from '../wasm/binary.js';
import type { Artifact } from './cache.js';
import { type FlagOptions, isOldDialect } from './flags.js';
import { bridge, findMismatches, weakenTentativeDefinitions } from './old-code.js';
import { MOUNTS, type SourceSet, unmount } from './sources.js';
import type { Support } from './support.js';
import { OUTPUT, runTool, type ToolResult } from './toolchain.js';

/** Everything that goes into a program. */
export interface Job {
  readonly options: FlagOptions;
  readonly units: readonly string[];
  readonly flags: readonly string[];
  readonly wrapped: readonly string[];
  readonly sources: SourceSet;
  readonly support: Support;
  readonly libraries: Libraries;
}

const SYSROOT = '/usr/lib/wasm32-wasip1';
const LINK_FLAGS = [
  ...[`-L${SYSROOT}`, '--entry=_initialize', `${SYSROOT}/crt1-reactor.o`],
  ...['c-printscan-long-double', 'c', 'setjmp'].map((name) => `-l${name}`),
  ...['signal', 'process-clocks', 'mman'].map((name) => `-lwasi-emulated-${name}`),
  '/usr/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a',
  ...['--import-memory', '--export-table', '--stack-first', '-z', `stack-size=${STACK_BYTES}`],
  // Old programs mention functions that they never call, such as `fork`.
  '--import-undefined',
  ...['__stack_pointer', ...STREAM_FUNCTIONS].map((name) => `--export=${name}`),
];

/** Runs the compiler and the linker. */
export async function build(job: Job): Promise<Artifact> {
  const builder = new Builder(job);
  try {
    return { bytes: await builder.program(), diagnostics: builder.diagnostics('') };
  } catch (error) {
    throw error instanceof CompileError ? new CompileError(builder.diagnostics(error.message)) : error;
  }
}

class Builder {
  /** Object files in link order. Each of the user's has the path of its source, for the linker's messages. */
  private readonly objects: Record<string, Uint8Array> = {};
  /** For each unit, the pragmas that send its mistyped calls through bridges. */
  private readonly detours = new Map<string, string>();
  private readonly bridges: string[] = [];
  private messages = '';

  constructor(private readonly job: Job) {}

  async program(): Promise<Uint8Array> {
    const { options, units, support } = this.job;
    for (const unit of units) this.messages += await this.compile(unit);
    this.objects['/runtime.o'] = await support.object('runtime.c');
    if (options.checked) this.objects['/checked.o'] = await support.object('checked.c');
    await this.defineVariables();
    let linked = await this.link();
    while (await this.bridgeMismatches(linked.messages)) linked = await this.link();
    if (options.warnings !== false) this.messages += linked.messages + (await this.missingFunctions(linked.output));
    this.requireEntry(linked.output);
    if (!options.checked) return linked.output;
    const wasm = withCustomSection(linked.output, HOOKS_SECTION, await support.hooks());
    return this.job.flags.includes('-O0') ? wasm : withCustomSection(wasm, OPTIMIZED_SECTION, new Uint8Array());
  }

  diagnostics(last: string): string {
    return unmount(this.messages + last);
  }

  private async compile(unit: string): Promise<string> {
    const { flags, sources, support, options } = this.job;
    const detours = `${MOUNTS.headers}.detours.h`;
    const files = { ...support.files, ...sources.files, [detours]: this.detours.get(unit) ?? '' };
    const args = [...flags, ...(files[detours] ? ['-include', detours] : []), '-c', '-x', 'c', unit, '-o', OUTPUT];
    const { output, messages } = await runTool('clang', args, files);
    if (isOldDialect(options.std)) weakenTentativeDefinitions(output);
    this.objects[unit] = output;
    return messages;
  }

  private async compileGenerated(name: string, source: string): Promise<void> {
    const files = { ...this.job.support.files, ...this.job.sources.files, '/generated.c': source };
    this.objects[name] = (await runTool('clang', ['-w', '-O1', '-c', '/generated.c', '-o', OUTPUT], files)).output;
  }

  /** Gives the libraries' globals a place, unless the program defines them. None is wider than a word. */
  private async defineVariables(): Promise<void> {
    const definitions = this.variables().map((name) => `__attribute__((weak)) int ${name};`);
    if (definitions.length > 0) await this.compileGenerated('/variables.o', definitions.join('\n'));
  }

  private variables(): string[] {
    return [...new Set([...this.job.sources.libraries].flatMap(({ variables }) => [...variables.keys()]))];
  }

  private entryNames(): string[] {
    const entries = [...this.job.sources.libraries].flatMap(({ table }) => table.entry ?? []);
    return [...MAIN_SYMBOLS, ...entries.map(({ prototype }) => declaredName(prototype))];
  }

  private link(): Promise<ToolResult> {
    const { options, wrapped } = this.job;
    const args = [
      ...Object.keys(this.objects),
      ...LINK_FLAGS,
      ...[...this.entryNames(), ...this.variables()].map((name) => `--export-if-defined=${name}`),
      ...wrapped.map((name) => `--wrap=${name}`),
      ...(options.debug || options.checked ? [] : ['--strip-debug']),
    ];
    return runTool('wasm-ld', [...args, '-o', OUTPUT], this.objects);
  }

  /** Recompiles the files that call a function by the wrong type. It returns whether there were any. */
  private async bridgeMismatches(linkerMessages: string): Promise<boolean> {
    const changed = new Set<string>();
    for (const { symbol, signatures } of findMismatches(linkerMessages)) {
      const imports = (unit: string): boolean => readImports(this.objects[unit]).some(({ name }) => name === symbol);
      const caller = signatures.find(({ object }) => this.job.units.includes(object) && imports(object));
      const callee = signatures.find((signature) => signature !== caller);
      const earlier = (caller && this.detours.get(caller.object)) ?? '';
      if (!caller || !callee || !/^\w+$/.test(symbol) || earlier.includes(` ${symbol} `)) continue;
      const name = `__bridge${this.bridges.length}_${symbol}`;
      this.bridges.push(bridge(name, symbol, caller, callee));
      this.detours.set(caller.object, `${earlier}#pragma redefine_extname ${symbol} ${name}\n`);
      changed.add(caller.object);
    }
    for (const unit of changed) await this.compile(unit);
    if (changed.size > 0) await this.compileGenerated('/bridges.o', this.bridges.join('\n'));
    return changed.size > 0;
  }

  private async missingFunctions(wasm: Uint8Array): Promise<string> {
    let warnings = '';
    for (const { module, name, kind } of readImports(wasm)) {
      if (module !== 'env' || kind !== 'function' || /^__(sanitizer_cov|undercroft)_/.test(name)) continue;
      if (await this.job.libraries.withFunction(name)) continue;
      warnings += `warning: undefined function '${name}': a call to it will end the program\n`;
    }
    return warnings;
  }

  private requireEntry(wasm: Uint8Array): void {
    const exported = WebAssembly.Module.exports(new WebAssembly.Module(wasm as BufferSource)).map(({ name }) => name);
    if (this.entryNames().some((name) => exported.includes(name))) return;
    throw new CompileError(`error: the program defines no ${this.entryNames().slice(1).join(' or ')} function\n`);
  }
}
