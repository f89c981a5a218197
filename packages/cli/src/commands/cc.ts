import { kcli_opt_flag, kcli_opt_string, kcli_param_string, kcli_rule_required, type kcli_set } from '@undercroft/kcli';
import { kbad_create, kbad_ok, type kenv, type stat } from '@undercroft/kcore';
import { CommandError } from '../command-error.js';
import { parseCommandLine } from '../command-line.js';
import { checkReadable } from '../input/files.js';
import { checkOutput, writeOutput } from '../output-file.js';
import { loadPlugins } from '../plugins.js';
import { compile, COMPILER_OPTIONS, respell } from '../run/compiler.js';
import { LIBRARIES } from '../run/libraries.js';

const COMMAND_LINE = {
  desc: 'Compiles and links C files into a program for `undercroft run`.',
  params: [{ name: 'file', kind: kcli_param_string, rule: kcli_rule_required, repeat: true, desc: 'C source' }],
  opts: [
    { id: 'o', name: 'output', kind: kcli_opt_string, default: 'a.wasm', label: 'FILE', desc: 'where to write it' },
    ...COMPILER_OPTIONS,
    { name: 'checked', kind: kcli_opt_flag, desc: 'make a program that reports memory bugs and leaks' },
    { name: 'plugin', kind: kcli_opt_string, repeat: true, label: 'PATH', desc: "add a plugin's headers" },
  ],
} as const satisfies kcli_set;

/** `undercroft cc`. */
export async function entry(env: kenv): Promise<stat> {
  const { values } = parseCommandLine(env, { ...COMMAND_LINE, args: respell(env.args) });
  const { file: files, output } = values;
  checkReadable(files);
  checkOutput(output, files);
  // `cc -o *.c` would lose the first source file.
  if (/\.[ch]$/i.test(output)) throw new CommandError(kbad_create, `cannot write ${output}: that is a C file's name`);
  const libraries = [...LIBRARIES, ...(await loadPlugins(values.plugin)).tables];
  writeOutput(output, await compile(env, values, { files, libraries, checked: Boolean(values.checked) }));
  return kbad_ok;
}
