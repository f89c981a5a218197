// The first code of a standalone program. It becomes one line of the file, so it imports nothing but Node.
import { existsSync, readFileSync, realpathSync, writeSync } from 'node:fs';
import { needsSmallReservations, restartWithSmallReservations } from '../start/address-limit.js';
import { runOnDeepStack } from '../start/deep-stack.js';
import { FormatError, readStandalone } from './format.js';
import type { Invocation } from './runtime.js';

const EX_DATAERR = 65;
const EX_SOFTWARE = 70;

/** Finds the program in its own file, and runs it. */
export async function boot(): Promise<void> {
  const [, name] = process.argv;
  try {
    process.exitCode = await (needsSmallReservations() ? restartWithSmallReservations() : launch(name));
  } catch (error) {
    process.exitCode = error instanceof FormatError ? EX_DATAERR : EX_SOFTWARE;
    writeSync(2, `${name}: ${(error as Error).message}\n`);
  }
}

async function launch(name: string): Promise<number> {
  // `node tool` also finds `tool.js`.
  const path = [name, `${name}.js`].find(existsSync);
  const file = (globalThis as { undercroftFile?: Buffer }).undercroftFile ?? readFileSync(path ?? name);
  const { runtime, wasm } = readStandalone(file);
  const start = { runtime, wasm, name, path: path === undefined ? process.execPath : realpathSync.native(path) };
  const script = `(${runRuntime.toString()})(require('worker_threads').workerData).then((s)=>{process.exitCode=s})`;
  return (await runOnDeepStack(script, start)) ?? runRuntime(start);
}

/** It may use only its argument and globals, because its source is sent to another thread. */
function runRuntime(start: Invocation & { runtime: string; path: string }): Promise<number> {
  const load = process.getBuiltinModule.bind(process);
  const module = { exports: {} as { run(invocation: Invocation): Promise<number> } };
  const parameters = ['module', 'require', 'undercroftUrl'];
  const body = load('node:vm').compileFunction(start.runtime, parameters, { filename: 'undercroft-runtime' });
  const url = load('node:url').pathToFileURL(start.path).href;
  body.call(undefined, module, load('node:module').createRequire(url), url);
  return module.exports.run(start);
}
