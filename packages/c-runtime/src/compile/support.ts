import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  CALL_PATH,
  FORMAT_SECTION,
  FORMAT_VERSION,
  HOOKS_SECTION,
  LINKED_STACK_BYTES,
  OPTIMIZED_SECTION,
  SETJMP_FLAGS,
  STREAM_FUNCTIONS,
  TARGET_FLAGS,
} from '../conventions.js';
import { PACKAGE } from '../package-folder.js';
import { withCustomSection } from '../wasm/binary.js';
import { variablesObject } from './variables-object.js';

/** What to give the linker after the program's own objects and archives. */
export interface LinkInputs {
  readonly args: readonly string[];
  /** The files that `args` names, by their path in the compiler's file system. */
  readonly files: Readonly<Record<string, Uint8Array>>;
}

/** What `scripts/build-libc.js` says of the library that it built. */
interface Manifest {
  readonly identity: string;
  readonly headers: Readonly<Record<string, string>>;
  /** The functions that `libc/checked` stands in front of. */
  readonly checked: readonly string[];
  readonly replaced: readonly string[];
  readonly replacedInOldCode: readonly string[];
}

/** Where the compiler sees our headers and objects. */
const LIBC = '/.libc/';

/** The calls that checked mode must see, which the optimiser would otherwise expand or remove. */
const ALLOCATION_FUNCTIONS = ['malloc', 'calloc', 'realloc', 'free', 'strdup', 'strndup', 'aligned_alloc'];

const LINK_FLAGS = [
  ...['--entry=_initialize', '/usr/lib/wasm32-wasip1/crt1-reactor.o'],
  '/usr/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a',
  ...['--import-memory', '--export-table', '--stack-first'],
  ...['__stack_pointer', ...STREAM_FUNCTIONS].map((name) => `--export=${name}`),
];

const built = (name: string): Buffer => readFileSync(join(PACKAGE, 'sysroot', name));

/** All that a build needs of the C library: its headers, its flags, and what is linked. It comes ready built. */
export class Support {
  /** What the compiler must see to compile C, by path. Text has one character for each byte. */
  readonly files: Record<string, string>;
  /** Changes with anything here that could change a build: the library, the package's version or the compiler's. */
  readonly identity: unknown;
  private readonly manifest = JSON.parse(built('manifest.json').toString()) as Manifest;

  constructor() {
    const { headers, identity } = this.manifest;
    this.files = Object.fromEntries(Object.entries(headers).map(([path, text]) => [LIBC + path, text]));
    this.identity = [readFileSync(join(PACKAGE, 'package.json'), 'utf8'), identity];
  }

  /** The flags that turn C into LLVM's form. They go after the user's `-I` and before the user's `-D`. */
  sourceFlags({ oldDialect, checked }: { oldDialect: boolean; checked?: boolean }): string[] {
    const folders = oldDialect ? ['old', 'include'] : ['include'];
    const notBuiltIn = checked ? [...this.manifest.checked, ...ALLOCATION_FUNCTIONS] : [];
    return [
      ...folders.map((folder) => `-isystem${LIBC}${folder}`),
      ...TARGET_FLAGS,
      ...notBuiltIn.map((name) => `-fno-builtin-${name}`),
    ];
  }

  /** The flags that turn LLVM's form into an object file. */
  codeFlags(): string[] {
    return SETJMP_FLAGS;
  }

  /** The functions whose calls go to `__undercroft_NAME`. */
  replacedFunctions(oldDialect: boolean): string[] {
    return [...this.manifest.replaced, ...(oldDialect ? this.manifest.replacedInOldCode : [])];
  }

  /** The start-up code, libc and the layout of a program. `variables` names the globals of its libraries. */
  linkInputs({ checked, variables }: { checked?: boolean; variables: readonly string[] }): Promise<LinkInputs> {
    const files: Record<string, Uint8Array> = { [`${LIBC}start.o`]: built('start.o') };
    if (checked) files[`${LIBC}checked.o`] = built('checked.o');
    if (variables.length > 0) files[`${LIBC}variables.o`] = variablesObject(variables);
    files[`${LIBC}libc.a`] = built('libc.a');
    const args = [
      ...Object.keys(files),
      ...LINK_FLAGS,
      `-zstack-size=${LINKED_STACK_BYTES[checked ? 'checked' : 'plain']}`,
    ];
    // Wrappers call each other's real functions, and the linker crashes if it has not been asked to load one.
    const wraps = this.manifest.checked.flatMap((name) => [`--wrap=${name}`, `--undefined=${name}`]);
    return Promise.resolve({ args: checked ? [...args, `--export=${CALL_PATH}`, ...wraps] : args, files });
  }

  /** The linker's output, with the sections that the loader looks for. */
  finish(wasm: Uint8Array, { checked, optimized }: { checked?: boolean; optimized: boolean }): Promise<Uint8Array> {
    wasm = withCustomSection(wasm, FORMAT_SECTION, Buffer.from(String(FORMAT_VERSION)));
    if (checked) wasm = withCustomSection(wasm, HOOKS_SECTION, built('hooks.wasm'));
    if (checked && optimized) wasm = withCustomSection(wasm, OPTIMIZED_SECTION, new Uint8Array());
    return Promise.resolve(wasm);
  }
}
