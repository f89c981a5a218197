import { SYSROOT, sysroot } from './bundle.js';
import { type Disk, type Files, memoryDisk } from './disk.js';
import { type Project, ProjectDisk, type Sightings } from './project-disk.js';
import { runCommand } from './wasi.js';

/** The programs that LLVM's one module can be. */
export type Tool = 'clang' | 'wasm-ld' | 'ar' | 'ranlib' | 'nm';

/** One run of a tool. It is plain data, so that it can go to another thread. */
export interface Task {
  readonly tool: Tool;
  readonly args: readonly string[];
  readonly files: Files;
  /** Puts the real file system behind `files`. Without it, the compiler's headers and libraries are in `/usr`. */
  readonly project?: Project;
  /** Paths of files that could be made, at a cost. The tool is stopped if it looks for one. */
  readonly deferred?: readonly string[];
  /** Variables, each `NAME=VALUE`. */
  readonly environment?: readonly string[];
}

/** How a task ended. */
export interface TaskResult {
  readonly status: number;
  /** What the tool printed. */
  readonly messages: string;
  readonly written: ReadonlyMap<string, Uint8Array>;
  readonly sightings: Sightings;
  /** The deferred file that stopped it. */
  readonly wanted?: string;
  /** Whether the thread's stack was too small for it. */
  readonly overflowed?: boolean;
}

class Wanted extends Error {}

/** The folders of ours that a tool sees. */
const MOUNT = /^\/\.(sysroot|libc|libraries)(\/|$)/;

/** Runs a task to its end, in a new instance of LLVM's module. */
export function runTask(
  module: WebAssembly.Module,
  { tool, args, files, project, deferred, environment }: Task,
): TaskResult {
  const own = memoryDisk(files);
  const real = project && new ProjectDisk(project);
  const resources = real ? SYSROOT : '/usr';
  const disk: Disk = (path) => {
    if (path === resources || path.startsWith(`${resources}/`))
      return own(path) ?? sysroot(path.slice(resources.length));
    if (!real || MOUNT.test(path))
      return deferred?.includes(path) ? stop(path) : (own(path) ?? folderAbove(path, deferred));
    return path.startsWith('/proc/') ? undefined : real.look(path);
  };
  try {
    const { status, stdout, stderr, written, crash } = runCommand(module, ['llvm', tool, ...args], disk, environment);
    const messages = Buffer.concat([stdout, stderr]).toString() + (crash ? `${tool} crashed: ${crash}\n` : '');
    return { status, messages, written, sightings: real?.sightings ?? [], overflowed: crash?.includes('call stack') };
  } catch (error) {
    if (!(error instanceof Wanted)) throw error;
    return { status: 1, messages: '', written: new Map(), sightings: real?.sightings ?? [], wanted: error.message };
  }
}

function stop(path: string): never {
  throw new Wanted(path);
}

function folderAbove(path: string, files: readonly string[] = []): ReturnType<Disk> {
  return files.some((file) => file.startsWith(`${path}/`)) ? { id: path } : undefined;
}
