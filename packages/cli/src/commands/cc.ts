import { CompileError, Compiler, writeExecutable } from '@undercroft/c-runtime/toolchain';
import { kbad_data, kbad_ok, kbad_usage, type kenv, type stat } from '@undercroft/kcore';
import { parseArguments } from '../cc/arguments.js';
import { Build } from '../cc/build.js';
import { readStandardInput, STDIN } from '../cc/inputs.js';
import { launcherScript } from '../cc/launcher.js';
import { STDOUT } from '../cc/outputs.js';
import { answer } from '../cc/queries.js';
import { CommandError } from '../command-error.js';
import { writeOutput } from '../output-file.js';
import { loadPlugins } from '../plugins.js';
import { print, warn } from '../print.js';
import { BuildProgress } from '../progress.js';
import { LIBRARIES } from '../run/libraries.js';

/** `undercroft cc`. */
export async function entry(env: kenv): Promise<stat> {
  const request = parseArguments(env.args.slice(1));
  if (request.query !== undefined) print(env, answer(request.query));
  else if (request.verbose) warn(env, answer('--version'));
  if (request.query !== undefined || (request.verbose && request.inputs.length === 0)) return kbad_ok;

  const loaded = await loadPlugins(request.plugins);
  const { tables } = loaded;
  const build = new Build(
    request,
    tables.map(({ plugin }) => plugin.name),
    request.standalone
      ? async (wasm) => (await import('../standalone/make.js')).makeStandalone(wasm, request.plugins, loaded)
      : (wasm) => writeExecutable(wasm, launcherScript(request.plugins)),
  );
  const progress = new BuildProgress(env, build.sourceCount);
  const compiler = newCompiler({
    libraries: [...LIBRARIES, ...tables],
    warm: 'start',
    sources: request.inputs.some(({ name }) => name === '-') ? { [STDIN]: readStandardInput(env) } : {},
    onProgress: (files, done) => progress.showBuild(files, done),
  });
  try {
    await build.run(compiler);
  } finally {
    await compiler.close();
    progress[Symbol.dispose]();
  }

  warn(env, build.messages);
  for (const { path, bytes, executable } of build.products) {
    if (path === STDOUT) print(env, bytes);
    else writeOutput(path, bytes, { executable });
  }
  return build.failed ? kbad_data : kbad_ok;
}

function newCompiler(options: ConstructorParameters<typeof Compiler>[0]): Compiler {
  try {
    return new Compiler(options);
  } catch (error) {
    throw error instanceof CompileError ? new CommandError(kbad_usage, error.message.trimEnd()) : error;
  }
}
