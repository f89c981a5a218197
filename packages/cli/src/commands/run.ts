import { statSync } from 'node:fs';
import { parse } from 'node:path';
import { kcli_opt_flag, kcli_opt_string, kcli_param_string, kcli_rule_required, type kcli_set } from '@undercroft/kcli';
import { kbad_input, kbad_usage, type kenv, type stat } from '@undercroft/kcore';
import type { AllocatorDefinition, Plugin } from '@undercroft/platform-x86';
import { nodeHost } from '@undercroft/platform-x86/node';
import { splitWords } from '../cc/words.js';
import { CommandError } from '../command-error.js';
import { firstGiven, parseCommandLine } from '../command-line.js';
import { checkReadable, inputError } from '../input/files.js';
import { loadPlugins } from '../plugins.js';
import { warn } from '../print.js';
import { COMPILER_OPTIONS, respell } from '../run/compiler.js';
import { DEBUG_OPTIONS } from '../run/debug-options.js';
import { isExecutableFile, load } from '../run/load.js';
import type { Launch } from '../run/program.js';

const COMMAND_LINE = {
  desc: "Runs a program on the libraries. It sees only the current folder, and its output and exit status are the command's.",
  params: [
    {
      name: 'file',
      kind: kcli_param_string,
      rule: kcli_rule_required,
      repeat: true,
      desc: "C sources, an executable, a .wasm file, or a JavaScript module that exports libk's entry",
    },
  ],
  rest: { name: 'args', desc: "the program's arguments" },
  opts: [
    ...COMPILER_OPTIONS,
    { name: 'dir', kind: kcli_opt_string, repeat: true, label: 'DIR', desc: 'let the program use this folder too' },
    { name: 'net', kind: kcli_opt_flag, desc: 'let the program use sockets' },
    { name: 'exec', kind: kcli_opt_flag, desc: 'let the program run shell commands; this lifts the folder guard' },
    { name: 'plugin', kind: kcli_opt_string, repeat: true, label: 'PATH', desc: 'add a plugin, with its headers' },
    { name: 'heap', kind: kcli_opt_string, label: 'NAME', desc: "make a plugin's allocator the heap" },
    { name: 'checked', kind: kcli_opt_flag, desc: 'report memory bugs where they happen, and leaks' },
    ...DEBUG_OPTIONS,
  ],
} as const satisfies kcli_set;

/** `undercroft run`. */
export async function entry(env: kenv): Promise<stat> {
  const [name, ...given] = env.args;
  const { values, rest } = parseCommandLine(env, {
    ...COMMAND_LINE,
    args: respell([name, ...flagsFromEnvironment(env), ...given]),
  });
  const { file: files, dir: dirs } = values;
  const stray = files.slice(1).find((file) => !/\.c$/i.test(file));
  if (stray !== undefined)
    throw new CommandError(kbad_usage, `${stray} is not a C file; a program's arguments go after --`);
  checkReadable(files);
  dirs.forEach(checkFolder);
  const { plugins, tables } = await loadPlugins(values.plugin);
  const runDebugging =
    firstGiven(DEBUG_OPTIONS, values) && (await (await import('../run/debug.js')).debugRunner(values, files, plugins));

  const { stdin, stdout, stderr, env: variables } = env.platform.host;
  const args = [isExecutableFile(files[0]) ? files[0] : parse(files[0]).name, ...rest];
  const launch: Launch = {
    host: {
      ...nodeHost({ root: '.', dirs, network: Boolean(values.net), exec: Boolean(values.exec), args, env: variables }),
      stdin,
      stdout,
      stderr,
    },
    heap: values.heap === undefined ? undefined : allocatorNamed(values.heap, env, plugins),
    beforeStart(platform) {
      for (const plugin of plugins) platform.use(plugin);
    },
  };
  const checked = Boolean(values.checked || values.sweep) || values['heap-report'] !== undefined;
  const program = await load(env, values, { files, plugins, tables, checked });
  if (runDebugging) return runDebugging(env, program, launch);
  const { status, report } = await program.run(launch);
  warn(env, report);
  return status;
}

/** An executable gives all its arguments to the program, so this is its only way to have flags. */
function flagsFromEnvironment({ platform }: kenv): string[] {
  const words = splitWords(platform.host.env.UNDERCROFT_FLAGS ?? '', 'UNDERCROFT_FLAGS');
  if (words.includes('--') || words[0]?.startsWith('-') === false) {
    throw new CommandError(kbad_usage, "UNDERCROFT_FLAGS: it is for run's options alone");
  }
  return words;
}

function checkFolder(path: string): void {
  try {
    if (!statSync(path).isDirectory()) throw new CommandError(kbad_input, `--dir ${path}: not a folder`);
  } catch (error) {
    throw inputError(`--dir ${path}`, error);
  }
}

function allocatorNamed(name: string, { platform }: kenv, plugins: readonly Plugin[]): AllocatorDefinition {
  for (const plugin of plugins) platform.use(plugin);
  const kinds = [...platform.allocators];
  const found = kinds.find((kind) => kind.name === name);
  if (found) return found;
  const names = kinds.map((kind) => `'${kind.name}'`).join(', ');
  throw new CommandError(kbad_usage, `--heap ${name}: there is no such allocator, only ${names}; --plugin adds more`);
}
