import type { Artifact } from '../compile/cache.js';
import { type Context, OUTPUT } from '../compile/context.js';
import { isRuntimeImport } from '../conventions.js';
import { CompileError } from '../errors.js';
import { withPlainSymbols } from '../object/symbol-names.js';
import { readFunctionIndexes, readImports, withCustomSection } from '../wasm/binary.js';
import { CALL_TYPES_SECTION } from '../wasm/call-type.js';
import { libcFunctions } from './libc-symbols.js';
import { libraryVariables, type Plan, planProgram } from './plan.js';
import { type Candidate, entryNames, Part, selectParts } from './select.js';

/** How to link. */
export interface LinkOptions {
  /** Makes a checked program even if no object is checked. */
  readonly checked?: boolean;
  /** Leaves out files and lines, as with `-s`. */
  readonly strip?: boolean;
  /** False silences warnings, as with `-w`. */
  readonly warnings?: boolean;
  /** Symbols to take from archives even if nothing uses them, as with `-u`. */
  readonly required?: readonly string[];
  /** Functions whose callers get `__wrap_NAME`, as with `--wrap`. */
  readonly wrapped?: readonly string[];
  /** Keeps the first of several definitions, as with `--allow-multiple-definition`. */
  readonly allowDuplicates?: boolean;
  /** Asks for the linker's map of the program. */
  readonly map?: boolean;
}

/** What the linker notes beside a program. */
export interface LinkNotes {
  /** The functions that must come from a library: each with an object that uses it, and whether any live code does. */
  readonly outside: readonly { name: string; user: string; live: boolean }[];
  readonly map?: string;
}

const MAP = '/.map';
const BRIDGES = '/.bridges';

/** Links objects with libc, or throws a `CompileError`. */
export async function linkProgram(
  context: Context,
  candidates: readonly Candidate[],
  options: LinkOptions,
): Promise<Artifact<LinkNotes>> {
  const parts = selectParts(
    candidates.map((candidate) => new Part(candidate, options.wrapped)),
    options.required ?? [],
  );
  const any = (fact: 'checked' | 'optimized' | 'debug'): boolean => parts.some(({ file }) => file.facts[fact]);
  const checked = Boolean(options.checked) || any('checked');
  const variables = libraryVariables(parts);
  const libc = await context.support.linkInputs({ checked, variables });
  const known = await context.cache.remember(['libc', context.identity, checked], () =>
    Promise.resolve({ bytes: new Uint8Array(), diagnostics: '', notes: [...libcFunctions(libc)] }),
  );
  const plan = await planProgram(parts, new Map(known.notes), context);

  const objects = Object.fromEntries(parts.map(({ object }, i) => [`/.objects/${i}`, object.encode()]));
  // Reports leave out the functions that come after libc's first.
  const last: Record<string, Uint8Array> =
    plan.bridges === '' ? {} : { [BRIDGES]: await compileBridges(context, plan.bridges) };
  const args = [
    ...[...Object.keys(objects), ...libc.args, ...Object.keys(last), '-o', OUTPUT],
    // Old programs mention functions that they never call, and the libraries' functions are imports too.
    '--import-undefined',
    ...[...entryNames(parts), ...variables].map((name) => `--export-if-defined=${name}`),
    ...(any('debug') && !options.strip ? [] : ['--strip-debug']),
    ...(options.allowDuplicates ? ['--allow-multiple-definition'] : []),
    ...(options.map ? [`--Map=${MAP}`] : []),
  ];
  const inUsersWords = (text: string): string =>
    withPlainSymbols(text).replace(/\/\.objects\/(\d+)/g, (_, i: string) => parts[Number(i)].file.name);
  const { status, messages, written } = await context.runner.run({
    tool: 'wasm-ld',
    args,
    files: { ...objects, ...libc.files, ...last },
  });
  if (status !== 0) throw new CompileError(inUsersWords(messages));

  const wasm = written.get(OUTPUT) as Uint8Array;
  const map = written.get(MAP);
  return {
    bytes: await context.support.finish(withCallTypes(wasm, plan), { checked, optimized: any('optimized') }),
    diagnostics: inUsersWords(messages) + (checked && !any('checked') ? NOTHING_CHECKED : ''),
    notes: { outside: outsideFunctions(wasm, plan), map: map && inUsersWords(Buffer.from(map).toString()) },
  };
}

const NOTHING_CHECKED =
  'warning: no object was compiled with --checked, so only the heap and calls of libc are checked\n';

async function compileBridges(context: Context, text: string): Promise<Uint8Array> {
  const unit = Buffer.from(`target triple = "wasm32-unknown-wasip1"\n${text}\n`);
  return (await context.generate(['-c', '-O0', '-w', '-x', 'ir'], unit)).bytes;
}

function withCallTypes(wasm: Uint8Array, { hiddenTypes }: Plan): Uint8Array {
  const indexes = readFunctionIndexes(wasm);
  const types = [...hiddenTypes].flatMap(([name, key]) => (indexes.has(name) ? [[indexes.get(name), key]] : []));
  return withCustomSection(wasm, CALL_TYPES_SECTION, Buffer.from(JSON.stringify(Object.fromEntries(types))));
}

function outsideFunctions(wasm: Uint8Array, { outside }: Plan): LinkNotes['outside'] {
  const imports = readImports(wasm).filter(({ module, kind }) => module === 'env' && kind === 'function');
  const live = new Set(imports.map(({ name }) => name).filter((name) => !isRuntimeImport(name)));
  const names = [...new Set([...live, ...outside.keys()])];
  return names.map((name) => ({ name, user: outside.get(name) ?? 'libc', live: live.has(name) }));
}
