import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  CALL_PATH,
  HOOKS_SECTION,
  LOWEST_ADDRESS,
  OPTIMIZED_SECTION,
  STACK_BYTES,
  STREAM_FUNCTIONS,
} from '../conventions.js';
import { PACKAGE } from '../package-folder.js';
import { withCustomSection } from '../wasm/binary.js';
import type { BuildCache } from './cache.js';

/** What to give the linker after the program's own objects and archives. */
export interface LinkInputs {
  readonly args: readonly string[];
  /** The files that `args` names, by their path in the compiler's file system. */
  readonly files: Readonly<Record<string, Uint8Array>>;
}

/** Where the compiler sees this package's `libc` folder. */
const LIBC = '/.libc/';
const SYSROOT = '/usr/lib/wasm32-wasip1';

const SETJMP_FLAGS = ['-mllvm', '-wasm-enable-sjlj'];

/** The flags of every C file, our own included. */
const TARGET_FLAGS = [
  `-isystem${LIBC}include`,
  ...['SIGNAL', 'PROCESS_CLOCKS', 'GETPID', 'MMAN'].map((feature) => `-D_WASI_EMULATED_${feature}`),
  ...SETJMP_FLAGS,
];

/** What our own C needs to know of `conventions.ts`. */
const SUPPORT_FLAGS = [`-DLOWEST_ADDRESS=${LOWEST_ADDRESS}`, `-DSTACK_BYTES=${STACK_BYTES}`];

/** The calls that checked mode must see, which the optimiser would otherwise expand or remove. */
const ALLOCATION_FUNCTIONS = ['malloc', 'calloc', 'realloc', 'free', 'strdup', 'strndup', 'aligned_alloc'];

const LINK_FLAGS = [
  ...[`-L${SYSROOT}`, '--entry=_initialize', `${SYSROOT}/crt1-reactor.o`],
  ...['c-printscan-long-double', 'c', 'setjmp'].map((name) => `-l${name}`),
  ...['signal', 'process-clocks', 'mman'].map((name) => `-lwasi-emulated-${name}`),
  '/usr/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a',
  ...['--import-memory', '--export-table', '--stack-first', '-z', `stack-size=${STACK_BYTES}`],
  ...['__stack_pointer', ...STREAM_FUNCTIONS].map((name) => `--export=${name}`),
];

/** All that a build needs of the C library: its headers, its flags, and what is linked. */
export class Support {
  /** What the compiler must see to compile C, by path. Text has one character for each byte. */
  readonly files: Record<string, string> = {};
  /** Changes with anything here that could change a build: the C, the package's version or the compiler's. */
  readonly identity: unknown;

  constructor(private readonly cache: BuildCache) {
    this.addFolder(join(PACKAGE, 'libc'), LIBC);
    this.identity = [readFileSync(join(PACKAGE, 'package.json'), 'utf8'), this.files];
  }

  /** The flags that turn C into LLVM's form. They go after the user's `-I` and before the user's `-D`. */
  sourceFlags({ oldDialect, checked }: { oldDialect: boolean; checked?: boolean }): string[] {
    const notBuiltIn = checked ? [...this.checkedFunctions(), ...ALLOCATION_FUNCTIONS] : [];
    return [
      ...(oldDialect ? [`-isystem${LIBC}old`] : []),
      ...TARGET_FLAGS,
      ...notBuiltIn.map((name) => `-fno-builtin-${name}`),
    ];
  }

  /** The flags that turn LLVM's form into an object file. */
  codeFlags(): string[] {
    return SETJMP_FLAGS;
  }

  /** The start-up code, libc and the layout of a program. `variables` names the globals of its libraries. */
  async linkInputs({ checked, variables }: { checked?: boolean; variables: readonly string[] }): Promise<LinkInputs> {
    const files: Record<string, Uint8Array> = { '/runtime.o': await this.object('runtime.c') };
    if (checked) files['/checked.o'] = await this.object('checked.c');
    if (variables.length > 0) files['/variables.o'] = await this.variables(variables);
    const args = [...Object.keys(files), '--start-lib', '/error-list.o', '--end-lib', ...LINK_FLAGS];
    files['/error-list.o'] = await this.object('error-list.c');
    // Wrappers call each other's real functions, and the linker crashes if it has not been asked to load one.
    const wraps = this.checkedFunctions().flatMap((name) => [`--wrap=${name}`, `--undefined=${name}`]);
    return { args: checked ? [...args, `--export=${CALL_PATH}`, ...wraps] : args, files };
  }

  /** The linker's output, with the sections that the loader looks for. */
  async finish(
    wasm: Uint8Array,
    { checked, optimized }: { checked?: boolean; optimized: boolean },
  ): Promise<Uint8Array> {
    if (!checked) return wasm;
    const hooked = withCustomSection(wasm, HOOKS_SECTION, await this.hooks());
    return optimized ? withCustomSection(hooked, OPTIMIZED_SECTION, new Uint8Array()) : hooked;
  }

  /** The libc functions that `checked.c` stands in front of. */
  private checkedFunctions(): string[] {
    const text = Object.values(this.files).join('\n');
    return [...text.matchAll(/^CHECKED\([^,]+, (\w+)/gm)].map(([, name]) => name);
  }

  /** The libc functions of which a program gets our version. `old-time.c` has those that only old code gets. */
  replacedFunctions(oldDialect: boolean): string[] {
    const texts = Object.entries(this.files).filter(([path]) => oldDialect || path !== `${LIBC}old-time.c`);
    return texts.flatMap(([, text]) => [...text.matchAll(/^\w.*? \*?REPLACED\((\w+)\)\(/gm)].map(([, name]) => name));
  }

  /** An object file with a word for each of the libraries' globals, for a program that does not define them. */
  private variables(names: readonly string[]): Promise<Uint8Array> {
    return this.build('variables.c', ['-c', '-w', `-DVARIABLES=${names.join(',')}`]);
  }

  /** The object file of one of the C files. */
  private object(name: 'runtime.c' | 'checked.c' | 'error-list.c'): Promise<Uint8Array> {
    return this.build(name, ['-c', ...TARGET_FLAGS]);
  }

  /** The module that checks loads and stores. */
  private hooks(): Promise<Uint8Array> {
    const link = '-Wl,--no-entry,--import-memory,-z,stack-size=0,--strip-all';
    return this.build('hooks.c', ['-nostdlib', '-fno-delete-null-pointer-checks', link]);
  }

  private async build(name: string, flags: readonly string[]): Promise<Uint8Array> {
    const args = [...flags, ...SUPPORT_FLAGS, '-O2', '-fno-builtin', LIBC + name];
    const { bytes } = await this.cache.remember([args, this.identity], async () => {
      const { OUTPUT, runTool } = await import('./toolchain.js');
      const { output, messages } = await runTool('clang', [...args, '-o', OUTPUT], this.files);
      return { bytes: output, diagnostics: messages };
    });
    return bytes;
  }

  private addFolder(folder: string, mounted: string): void {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) this.addFolder(path, `${mounted}${entry.name}/`);
      else this.files[mounted + entry.name] = readFileSync(path, 'latin1');
    }
  }
}
