import { kbad_io, kcore, type kenv, kokay } from '@undercroft/kcore';
import { CommandError } from './command-error.js';

/** Prints a command's results. Losing them is an error. */
export function print(env: kenv, text: string | Uint8Array): void {
  const core = env.platform.use(kcore);
  const cond = core.kiosendall(env.std, text);
  if (!kokay(cond)) throw new CommandError(kbad_io, `cannot print the results: ${core.kdescribe(cond)?.message}`);
}

/** Prints to standard error. */
export function warn(env: kenv, text: string): void {
  if (text !== '') env.platform.use(kcore).kiosendall(env.err, text);
}
