import { defaultHost } from '@undercroft/platform-x86';
import { memfs } from 'memfs';
import { compileC, loadProgram } from '../index.js';

/** Builds C files of this folder once. Each program does what its first argument names. */
export async function build(files, options = {}) {
  const { wasm, diagnostics } = await compileC({ files, cwd: import.meta.dirname, ...options });
  const program = await loadProgram(wasm, options);

  function run(scenario, { args = [], files = {}, stdin, env, clock, terminal, makeHost, ...runOptions } = {}) {
    const { fs } = memfs({ '/home/.keep': '', ...files });
    const host = defaultHost({ args: ['prog', scenario, ...args], stdin, env, clock, terminal, fs, cwd: '/home' });
    const result = program.run({ host: { ...host, ...makeHost?.(host) }, ...runOptions });
    return { ...result, out: host.stdout.text(), err: host.stderr.text(), fs };
  }

  /** The output of a run that must go well. */
  function output(scenario, options) {
    const { status, report, out, err } = run(scenario, options);
    if (status !== 0 || report !== '') throw new Error(`status ${status}\n${report}${err}${out}`);
    return out;
  }

  return { diagnostics, run, output };
}
