import { defaultCacheDir } from '../cache-file.js';
import { CompileError } from '../errors.js';
import type { Files } from '../llvm/disk.js';
import { loadLlvm } from '../llvm/llvm.js';
import { runTask, type Tool } from '../llvm/task.js';

/** What a tool printed, and the file that it wrote. */
export interface ToolResult {
  readonly messages: string;
  readonly output: Uint8Array;
}

/** Where a tool is told to write. */
export const OUTPUT = '/program';

/** Runs one of LLVM's tools on `files`, with the compiler's own headers and libraries in `/usr`. */
export async function runTool(tool: Tool, args: readonly string[], files: Files): Promise<ToolResult> {
  if (tool === 'clang' && !args.some((arg) => /^-(c|S|E|###|cc1)$/.test(arg))) return compileAndLink(args, files);
  const { status, messages, written } = runTask(loadLlvm(defaultCacheDir()).module, { tool, args, files });
  if (status !== 0) throw new CompileError(messages);
  return { messages, output: (written.get(OUTPUT) ?? written.get(args[args.indexOf('-o') + 1])) as Uint8Array };
}

/** Clang cannot start the linker, but it can tell which commands it would run. */
async function compileAndLink(args: readonly string[], files: Files): Promise<ToolResult> {
  const plan = await runTool('clang', ['-###', ...args], files);
  const made = { ...files };
  let result: ToolResult = { messages: '', output: new Uint8Array() };
  for (const [line] of plan.messages.matchAll(/^ ".*/gm)) {
    const words = [...line.matchAll(/"((?:[^"\\]|\\.)+)"|""/g)].flatMap(
      ([, word]) => word?.replace(/\\(.)/g, '$1') ?? [],
    );
    const { messages, output } = await runTool(words[0] as Tool, words.slice(1), made);
    made[words[words.indexOf('-o') + 1]] = output;
    result = { messages: result.messages + messages, output };
  }
  return result;
}
