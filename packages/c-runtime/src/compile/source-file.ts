import { readFileSync, statSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { CompileError } from '../errors.js';
import { nameBytes } from '../llvm/names.js';
import { type Facts, NO_FACTS, writeObject } from '../object/object-file.js';
import type { Artifact } from './cache.js';
import type { Context } from './context.js';
import { buildFlags, type Flags, isOldDialect, type SourceFlags } from './flags.js';
import { type Parsed, RULES, translate } from './front-end.js';

/** How to compile one file. */
export interface SourceOptions extends SourceFlags {
  /** What to make. The default is an object. */
  readonly product?: 'object' | 'assembly' | 'preprocessed' | 'nothing';
  /** What the file is, as with `-x`. The default is `c`. */
  readonly language?: 'c' | 'cpp-output' | 'assembler' | 'assembler-with-cpp';
  /** Asks for the rules for make, with clang's `-M…` flags. `-MF` is not among them. */
  readonly ruleFlags?: readonly string[];
}

/** What was made of one file. */
export interface Compiled {
  readonly bytes: Uint8Array;
  /** The warnings, or no text. */
  readonly diagnostics: string;
  /** The rules for make, if they were asked for. */
  readonly rules?: string;
  readonly cached: boolean;
}

const OLD_CODE = /error: .*\[-W(implicit-int|implicit-function-declaration|return-mismatch)\]/;

/** Starts the comment with which assembly keeps its `Facts`. */
const FACTS_COMMENT = '# undercroft.object 1 ';

const PRODUCT_FLAGS = {
  preprocessed: ['-E'],
  nothing: ['-fsyntax-only'],
  llvm: ['-S', '-emit-llvm', '-Xclang', '-disable-llvm-passes'],
};

/** Compiles one file, or throws a `CompileError`. */
export async function compileSource(context: Context, file: string, options: SourceOptions): Promise<Compiled> {
  const { product = 'object', language = 'c', ruleFlags } = options;
  const text = readSource(context, file);
  if (language === 'assembler') return { ...(await assemble(context, file, text)), cached: false };
  const flags = buildFlags(options, context.support);
  const isAssembly = language === 'assembler-with-cpp';
  const stage = product === 'preprocessed' || product === 'nothing' ? product : isAssembly ? 'preprocessed' : 'llvm';
  const args = [
    ...flags.front,
    ...PRODUCT_FLAGS[stage],
    ...(ruleFlags ? [...ruleFlags, '-MF', RULES] : []),
    '-x',
    language,
  ];

  async function finish(parsed: Parsed): Promise<Artifact<string>> {
    let made: Artifact = { bytes: parsed.output, diagnostics: '' };
    if (stage === 'llvm') made = await generateCode(context, parsed, flags, options);
    else if (isAssembly && product === 'object') made = await assemble(context, file, parsed.output, text);
    return {
      bytes: made.bytes,
      diagnostics: parsed.diagnostics + made.diagnostics,
      notes: parsed.rules && withoutOwnHeaders(parsed.rules),
    };
  }
  try {
    const path = /^[-@]/.test(file) ? `./${file}` : file;
    const { notes, ...made } = await translate(context, { path, args, laterFlags: [flags.back, product] }, finish);
    return { ...made, rules: notes };
  } catch (error) {
    if (!(error instanceof CompileError && OLD_CODE.test(error.message) && options.std === undefined)) throw error;
    throw new CompileError(`${error.message}note: code from before C99 compiles with -std=gnu89\n`);
  }
}

/** Reads a file that the user named. A pipe can be read only once, so its text is kept. */
function readSource({ cwd, overlay }: Context, file: string): Uint8Array {
  const path = isAbsolute(file) ? file : `${cwd}/${file}`;
  try {
    const text = overlay.get(resolve(path)) ?? readFileSync(nameBytes(path));
    if (!overlay.has(resolve(path)) && !statSync(nameBytes(path)).isFile()) overlay.set(resolve(path), text);
    return text;
  } catch (error) {
    const reason = (error as Error).message.replace(/^\w+: |, \w+( '.*')?$/gs, '');
    throw new CompileError(`cannot read ${file}: ${reason}\n`, { cause: error });
  }
}

async function generateCode(context: Context, parsed: Parsed, flags: Flags, options: SourceOptions): Promise<Artifact> {
  const { adaptUnit, impliedCalls } = await import('./adapt.js');
  const checked = Boolean(options.checked);
  const { text, functions, ...linkage } = adaptUnit(parsed.output, checked);
  const isText = options.product === 'assembly';
  const { bytes, diagnostics } = await context.generate([isText ? '-S' : '-c', ...flags.back, '-x', 'ir'], text);
  const facts: Facts = {
    checked,
    optimized: String(options.optimize ?? 0) !== '0',
    debug: checked || Boolean(options.debug),
    oldDialect: isOldDialect(options.std),
    variables: parsed.libraries.variables,
    entries: parsed.libraries.entries,
    ...linkage,
    implied: isText ? [] : impliedCalls(bytes, functions),
  };
  if (!isText) return { bytes: writeObject(bytes, facts), diagnostics };
  return { bytes: Buffer.concat([bytes, Buffer.from(`${FACTS_COMMENT}${JSON.stringify(facts)}\n`)]), diagnostics };
}

async function assemble(context: Context, file: string, text: Uint8Array, original = text): Promise<Artifact> {
  const comment = Buffer.from(original).toString().split(`\n${FACTS_COMMENT}`)[1]?.split('\n')[0];
  try {
    const facts = { ...NO_FACTS, ...(JSON.parse(comment ?? '{}') as Partial<Facts>) };
    const { bytes, diagnostics } = await context.generate(
      ['-c', '-mexception-handling', '-Wno-unused-command-line-argument', '-x', 'assembler'],
      text,
    );
    return { bytes: writeObject(bytes, facts), diagnostics: diagnostics.replaceAll('/unit:', () => `${file}:`) };
  } catch (error) {
    if (error instanceof SyntaxError) throw new CompileError(`error: ${file}: its last comment is damaged\n`);
    throw error instanceof CompileError
      ? new CompileError(error.message.replaceAll('/unit:', () => `${file}:`))
      : error;
  }
}

/** Make could not find the headers that are ours, since they are on no disk. */
function withoutOwnHeaders(rules: string): string {
  return rules
    .replace(/^\/\.(sysroot|libc|libraries)\/.*:\n+/gm, '')
    .replace(/( \\\n)? +\/\.(sysroot|libc|libraries)\/\S*/g, '');
}
