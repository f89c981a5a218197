import type { Command, Tree } from '@yowasp/clang';
import { CompileError } from '../errors.js';

/** Files by their absolute path in the compiler's own file system. Text has one character for each byte. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

/** What a tool printed, and the file that it wrote. */
export interface ToolResult {
  readonly messages: string;
  readonly output: Uint8Array;
}

/** Where a tool is told to write. */
export const OUTPUT = '/program';

/** Runs one of LLVM's tools. The first call in a process loads them all, which takes seconds. */
export async function runTool(tool: 'clang' | 'wasm-ld', args: readonly string[], files: Files): Promise<ToolResult> {
  const { commands, Exit, runLLVM } = await import('@yowasp/clang');
  // With no arguments it only loads. Left to itself, clang would print its progress among the program's output.
  await runLLVM(null as never, {}, { fetchProgress() {} });
  const printed: Uint8Array[] = [];
  const print = (bytes: Uint8Array | null): void => void (bytes && printed.push(bytes.slice()));
  const messages = (): string => Buffer.concat(printed).toString();
  const options = { stdout: print, stderr: print, decodeASCII: false };
  try {
    const tree = await (commands as Record<string, Command>)[tool]([...args], toTree(files), options);
    return { messages: messages(), output: tree?.[OUTPUT.slice(1)] as Uint8Array };
  } catch (error) {
    if (error instanceof Exit) throw new CompileError(messages());
    throw new CompileError(`${messages()}${tool} crashed: ${String(error)}\n`, { cause: error });
  }
}

function toTree(files: Files): Tree {
  const root = Object.create(null) as Tree;
  for (const [path, contents] of Object.entries(files)) {
    const names = path.split('/').filter((name) => name !== '' && name !== '.');
    const folder = names.slice(0, -1).reduce((parent, name) => (parent[name] ??= Object.create(null)) as Tree, root);
    folder[names[names.length - 1]] = typeof contents === 'string' ? Buffer.from(contents, 'latin1') : contents;
  }
  return root;
}
