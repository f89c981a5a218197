import { runBinaryTool } from '@undercroft/c-runtime/toolchain';
import { kbad_data, kbad_ok, kbad_usage, type kenv, type stat } from '@undercroft/kcore';
import { expandResponseFiles } from '../cc/words.js';
import { CommandError } from '../command-error.js';
import { writeOutput } from '../output-file.js';
import { print, warn } from '../print.js';

/** `undercroft ar`, `ranlib` or `nm`: LLVM's, with their own arguments. */
export function binaryTool(tool: 'ar' | 'ranlib' | 'nm'): { entry: (env: kenv) => Promise<stat> } {
  async function entry(env: kenv): Promise<stat> {
    const args = expandResponseFiles(env.args.slice(1));
    // LLVM would read an empty script, and do nothing.
    if (tool === 'ar' && args[0] === '-M') throw new CommandError(kbad_usage, "cannot take '-M': ar reads no scripts");
    const { status, stdout, stderr, files } = await runBinaryTool(tool, args);
    const renamed = (text: string): string =>
      text.replace(
        /^(USAGE: )?(llvm-)?(ar|ranlib|nm)\b(?=:| [[a])/gm,
        (_, usage?: string) => `${usage?.toLowerCase() ?? ''}undercroft ${tool}`,
      );
    warn(env, renamed(stderr));
    print(env, args.some((arg) => /^(-h|--help)$/.test(arg)) ? renamed(Buffer.from(stdout).toString()) : stdout);
    for (const [path, bytes] of files) writeOutput(path, bytes);
    return status === 0 ? kbad_ok : kbad_data;
  }
  return { entry };
}
