// What a platform and a plugin see of each other. `platform.ts` implements the one side.
import type { Checker, LiveBlock } from '../checked/checker.js';
import type { Heap } from '../heap/heap.js';
import type { FileTree } from '../host/files.js';
import type { HostOffers } from '../host/host.js';
import type { Memory } from '../memory/memory.js';
import type { Pages } from '../memory/pages.js';
import type { Scratch } from '../scratch/scratch.js';
import type { BlockTracker } from '../memory/tracker.js';
import type { Process } from '../syscalls/process.js';
import type { SyscallResult, Syscalls } from '../syscalls/syscalls.js';
import type { Ptr } from '../types.js';
import type { Allocators } from './allocators.js';
import type { Conditions } from './conditions.js';

/** A library, or anything else that lives on a platform. `Api` is what `platform.use` returns. */
export interface Plugin<Api = unknown, Options = never> {
  /** Unique on a platform. */
  readonly name: string;
  /** Plugins to install first. `setup` reaches them with `platform.use`. */
  readonly requires?: readonly Plugin[];
  /** The oldest `platform.version` that it works on, such as `0.1.1`. Every later one keeps what that one had. */
  readonly platformVersion?: string;
  /** The keys of its options. With this, `use` refuses any other with a `TypeError`. */
  readonly optionNames?: readonly string[];
  /** Runs once for each platform. All of the plugin's state is made here. */
  readonly setup: (platform: Platform, options?: Options) => Api;
}

/** What `onInstall` tells. */
export interface Installation {
  readonly plugin: Plugin;
  readonly api: unknown;
  /** The name of the plugin whose setup asked for it; `undefined` if the program did. */
  readonly requiredBy: string | undefined;
}

/** One address space with its heap, system calls and plugins. Two platforms share nothing. */
export interface Platform extends Disposable {
  /** The version of this package. */
  readonly version: string;
  readonly memory: Memory;
  readonly heap: Heap;
  readonly pages: Pages;
  readonly host: Host;
  readonly tracker: BlockTracker;
  readonly allocators: Allocators;
  readonly conditions: Conditions;
  readonly syscalls: Syscalls;
  /** The descriptors and the current folder, for plugins that add system calls. */
  readonly process: Process;
  /** The workings of checked mode, for tools that build on it; `undefined` unless `checked`. */
  readonly checker: Checker | undefined;
  /** Installs a plugin and what it requires, and returns its API. A second call returns the same object. */
  use<Api, Options>(plugin: Plugin<Api, Options>, options?: NoInfer<Options>): Api;
  /**
   * Tells `listener` of each plugin as it is installed, before `use` returns its API; and once more if the program
   * itself later asks for one that came as a requirement. Returns a function that removes the listener.
   */
  onInstall(listener: (installation: Installation) => void): () => void;
  /** Makes a Linux i386 system call. More than six arguments give -1 in both `ret` and `error`. */
  syscall(number: number, ...args: number[]): SyscallResult;
  /** Opens a scratch scope, for a `using` declaration. */
  scratch(): Scratch;
  /** Runs `work` with a scratch scope that ends when it returns or throws, or when its promise settles. */
  scratch<Result>(work: (scratch: Scratch) => Result): Result;
  /** Zeroed storage that is never freed, for a library's static variables. It is not part of the heap. */
  allocStatic(size: number): Ptr;
  /** Whether a system call would accept the range: inside the address space, and in no free or unmapped page. */
  isMapped(ptr: Ptr, size: number): boolean;
  /** The blocks that are still allocated, oldest first, without the libraries' own state. It needs `checked`. */
  leaks(): LiveBlock[];
  /**
   * For a plugin with a registry of its own: has `undo` run if the setup that is now running throws.
   * Outside any setup it does nothing, since there is nothing to take back.
   */
  onRollback(undo: () => void): void;
  /** Has `cleanUp` run when the platform is disposed of, before those that were added earlier. */
  onDispose(cleanUp: () => void): void;
  /**
   * Flushes and closes what the platform has open. Its memory needs no disposal.
   * Every clean-up runs; then the failure is thrown, or an `AggregateError` if there were several.
   */
  [Symbol.dispose](): void;
}

/**
 * The outside world, as a plain object: spread one to replace a part.
 * Any of its methods fails by throwing a `SystemError`. What it leaves out is `ENOSYS`.
 */
export interface Host extends HostOffers {
  readonly files?: HostFileSystem;
}

/** Files by name, as `defaultHost` and `nodeHost` make them from an `fs` object; spread one to replace a method. */
export interface HostFileSystem extends FileTree {
  /** Installs the system calls on paths. They come with the files, so that a bundle with none need not carry them. */
  registerCalls(platform: Platform): void;
}
