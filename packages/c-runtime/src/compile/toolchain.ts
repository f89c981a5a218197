import { defaultCacheDir } from '../cache-file.js';
import { CompileError } from '../errors.js';
import { sysroot } from '../llvm/bundle.js';
import { type Disk, type Files, memoryDisk } from '../llvm/disk.js';
import { loadLlvm, runLlvm, type Tool } from '../llvm/llvm.js';

/** What a tool printed, and the file that it wrote. */
export interface ToolResult {
  readonly messages: string;
  readonly output: Uint8Array;
}

/** Where a tool is told to write. */
export const OUTPUT = '/program';

/** Runs one of LLVM's tools on `files`, with the compiler's own headers and libraries in `/usr`. */
export async function runTool(tool: Tool, args: readonly string[], files: Files): Promise<ToolResult> {
  // Clang cannot start the linker.
  const linkFlags = tool === 'clang' ? args.find((arg) => arg.startsWith('-Wl,')) : undefined;
  if (linkFlags !== undefined) {
    const { output } = await runTool(tool, ['-c', ...args.filter((arg) => arg !== linkFlags && arg !== '-nostdlib')], files);
    return runTool('wasm-ld', ['/unit.o', ...linkFlags.split(',').slice(1), '-o', OUTPUT], { '/unit.o': output });
  }
  const llvm = loadLlvm(defaultCacheDir());
  const own = memoryDisk(files);
  const disk: Disk = (path) => own(path) ?? (/^\/usr(\/|$)/.test(path) ? sysroot(path.slice('/usr'.length)) : undefined);
  const { status, stdout, stderr, written, crash } = llvm.measure(() => runLlvm(llvm.module, tool, args, disk));
  const messages = Buffer.concat([stdout, stderr]).toString() + (crash ? `${tool} crashed: ${crash}\n` : '');
  if (status !== 0) throw new CompileError(messages);
  return { messages, output: written.get(OUTPUT) as Uint8Array };
}
