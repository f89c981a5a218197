import { compileC, CompileError, type Library } from '@undercroft/c-runtime';
import { kcli_opt_enum, kcli_opt_flag, kcli_opt_string, type kcli_set, type kcli_values } from '@undercroft/kcli';
import { kbad_data, kbad_usage, kcore, type kenv } from '@undercroft/kcore';
import { anyOf, isHarmless } from '../cc/flag-kinds.js';
import { CommandError } from '../command-error.js';
import { checkSource } from '../input/files.js';
import { warn } from '../print.js';
import { BuildProgress } from '../progress.js';

const LEVELS = ['0', '1', '2', '3', 's', 'z', 'g'];

/** The options that `run` hands to the compiler. */
export const COMPILER_OPTIONS = [
  { id: 'I', name: 'include', kind: kcli_opt_string, repeat: true, label: 'DIR', desc: 'look here for headers' },
  { id: 'D', name: 'define', kind: kcli_opt_string, repeat: true, label: 'MACRO', desc: 'NAME, or NAME=VALUE' },
  { id: 'U', name: 'undefine', kind: kcli_opt_string, repeat: true, label: 'MACRO', desc: 'remove a macro' },
  {
    id: 'O',
    name: 'optimize',
    kind: kcli_opt_enum,
    table: Object.fromEntries(LEVELS.map((level, i) => [level, i])),
    label: 'LEVEL',
    desc: 'as in -O2; the default is 0',
  },
  { id: 'g', name: 'debug', kind: kcli_opt_flag, desc: 'give files and lines in reports' },
  { name: 'std', kind: kcli_opt_string, label: 'DIALECT', desc: 'as in -std=gnu89, for old code' },
  { id: 'W', name: 'warn', kind: kcli_opt_string, repeat: true, label: 'WARNING', desc: 'as in -Wall or -Werror' },
  { id: 'w', name: 'no-warnings', kind: kcli_opt_flag, desc: "hide the compiler's warnings" },
] as const satisfies kcli_set['opts'];

/** The values of `COMPILER_OPTIONS`. */
export type CompilerValues = kcli_values<{ opts: typeof COMPILER_OPTIONS }>;

/** A C compiler's spellings that kcli would read otherwise, and what they mean here. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^-O$/, '-O1'],
  [/^-std=/, '--std='],
  [/^-ansi$/, '--std=c89'],
  [/^-g(gdb)?[1-3]?$/, '-g'],
  [/^-W$/, '-Wextra'],
  [/^--?pedantic$/, '-Wpedantic'],
  [/^--?pedantic-errors$/, '-Werror=pedantic'],
];

/** Flags that ask for what is always so. The maths library is part of libc. */
const isAlwaysSo = anyOf('-l(m|c|dl|pthread|rt) -f(common|signed-char|no-strict-aliasing|wrapv)');

/** Rewrites a C compiler's flags, up to `--`, as the options above. */
export function respell(args: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const own = args.slice(0, end).filter((arg) => !isAlwaysSo(arg) && !isHarmless(arg));
  // kcli would name only the first letter.
  const foreign = own.find((arg, i) => /^-([flm]\w|W[lpa],)/.test(arg) && !/^(-[IDU]|--\w+)$/.test(own[i - 1] ?? ''));
  if (foreign !== undefined)
    throw new CommandError(kbad_usage, `unknown option '${foreign}'; undercroft cc takes more than run does`);
  const respelt = own.map((arg) => SPELLINGS.reduce((text, [theirs, ours]) => text.replace(theirs, ours), arg));
  return [...respelt, ...args.slice(end)];
}

/** Compiles C files and prints the diagnostics. If they do not compile, it stops the command. */
export async function compile(
  env: kenv,
  values: CompilerValues,
  build: { files: readonly string[]; libraries: readonly Library[]; checked: boolean },
): Promise<Uint8Array> {
  build.files.forEach(checkSource);
  const progress = new BuildProgress(env, build.files.length);
  try {
    const { wasm, diagnostics } = await compileC({
      ...build,
      includeDirs: values.include,
      defines: values.define,
      undefines: values.undefine,
      optimize: LEVELS[values.optimize ?? 0],
      debug: Boolean(values.debug),
      std: values.std,
      warnings: !values['no-warnings'],
      warningOptions: values.warn,
      warm: 'join',
      onProgress: (files, done) => progress.showBuild(files, done),
    }).finally(() => progress[Symbol.dispose]());
    warn(env, diagnostics);
    return wasm;
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    warn(env, error.message);
    return env.platform.use(kcore).kstop(kbad_data);
  }
}
