import { isAbsolute } from 'node:path';
import { defaultCacheDir } from '../cache-file.js';
import { moduleOf } from '../object/executable.js';
import { withPlainSymbols } from '../object/symbol-names.js';
import type { Disk } from './disk.js';
import { readEntry } from './project-disk.js';

/** How `ar`, `ranlib` or `nm` ended. */
export interface BinaryToolResult {
  readonly status: number;
  readonly stdout: Uint8Array;
  readonly stderr: string;
  /** The files that it would write, by their path from the current folder. Nothing is written yet. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** These tools have no current folder but the root, so the machine's own root needs another name. */
const ROOT = '/.root';

/** Runs one of LLVM's tools for objects and archives on the files of the current folder. */
export async function runBinaryTool(tool: 'ar' | 'ranlib' | 'nm', args: readonly string[]): Promise<BinaryToolResult> {
  const [{ loadLlvm }, { runCommand }] = await Promise.all([import('./llvm.js'), import('./wasi.js')]);
  const llvm = loadLlvm(defaultCacheDir());
  const realPath = (path: string): string =>
    path.startsWith(`${ROOT}/`) ? path.slice(ROOT.length) : path.slice(1) || '.';
  const disk: Disk = (path) => {
    const entry = readEntry(realPath(path));
    return tool === 'nm' && entry?.bytes ? { ...entry, bytes: moduleOf(entry.bytes) } : entry;
  };
  const mounted = args.map((arg) => (isAbsolute(arg) ? ROOT + arg : arg));
  const { status, stdout, stderr, written, crash } = runCommand(llvm.module, ['llvm', tool, ...mounted], disk);
  llvm.save();
  const isThin = [...written.values()].some((bytes) => Buffer.from(bytes.subarray(0, 7)).toString() === '!<thin>');
  // It would hold paths that are right only under that root.
  if (isThin && args.some((arg) => isAbsolute(arg) || arg.split('/').includes('..'))) {
    const reason = 'the paths for a thin archive must be relative, and inside the current folder';
    return { status: 1, stdout, stderr: `${tool}: error: ${reason}\n`, files: new Map() };
  }
  const unmounted = (bytes: Uint8Array): string => Buffer.from(bytes).toString().replaceAll(`${ROOT}/`, '/');
  return {
    status,
    stdout: tool === 'nm' ? Buffer.from(withCNames(unmounted(stdout))) : stdout,
    stderr: unmounted(stderr) + (crash ? `${tool} crashed: ${crash}\n` : ''),
    files: new Map(status === 0 ? [...written].map(([path, bytes]) => [realPath(path), bytes]) : []),
  };
}

/** An object has a symbol for each way in which it calls a variadic function, and a listing needs only one. */
function withCNames(listing: string): string {
  const objects = withPlainSymbols(listing).split('\n\n');
  const isRepeat = (line: string, seen: Set<string>): boolean =>
    /(^|\s)[Uw](\s|$)/.test(line) && seen.size === seen.add(line).size;
  return objects
    .map((object) => {
      const seen = new Set<string>();
      return object
        .split('\n')
        .filter((line) => !isRepeat(line, seen))
        .join('\n');
    })
    .join('\n\n');
}
