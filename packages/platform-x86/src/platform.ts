import { CheckedHeap } from './checked/checked-heap.js';
import { CheckedMemory } from './checked/checked-memory.js';
import { CheckedTracker } from './checked/checked-tracker.js';
import { Checker, type LiveBlock } from './checked/checker.js';
import { AdaptedHeap } from './heap/adapted-heap.js';
import type { AllocatorDefinition } from './heap/allocator.js';
import type { Heap } from './heap/heap.js';
import { SizeClassHeap } from './heap/size-class-heap.js';
import { bareHost } from './host/bare-host.js';
import type { Host } from './host/host.js';
import { type AddressSpaceOptions, openAddressSpace } from './memory/address-space.js';
import { Memory } from './memory/memory.js';
import type { Pages } from './memory/pages.js';
import { Scratch, SCRATCH_BYTES, ScratchStack } from './memory/scratch.js';
import { Statics } from './memory/statics.js';
import { type BlockTracker, IdleTracker } from './memory/tracker.js';
import { Allocators } from './plugins/allocators.js';
import { Conditions } from './plugins/conditions.js';
import { Installer } from './plugins/installer.js';
import type { Plugin } from './plugins/plugin.js';
import { installSyscalls } from './syscalls/install.js';
import type { Process } from './syscalls/process.js';
import { type SyscallResult, Syscalls } from './syscalls/table.js';
import type { Ptr } from './types.js';

/** Options of `createPlatform`. */
export interface PlatformOptions extends AddressSpaceOptions {
  /** The outside world. The default touches nothing outside: its standard streams are in memory. */
  readonly host?: Host;
  /** An allocator to put under every library, in place of the default heap. */
  readonly heap?: AllocatorDefinition;
  /** Checks every access against the live blocks, and records where each came from. Off, it costs nothing. */
  readonly checked?: boolean;
}

/** The platform's own heap, as a kind of allocator: for an allocator of yours to wrap or build on. */
export const defaultHeap: AllocatorDefinition = {
  name: 'platform heap',
  create: ({ memory, pages }) => new SizeClassHeap(memory, pages),
};

/** One address space with its heap, system calls and plugins. Two platforms share nothing. */
export class Platform implements Disposable {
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
  private readonly installer: Installer;
  private readonly cleanUps: (() => void)[] = [];
  private readonly statics: Statics;
  private readonly scratchStack: ScratchStack;

  /** @internal */
  constructor(options: PlatformOptions) {
    const { wasm, lowestAddress, pages } = openAddressSpace(options);
    const memory = new Memory(wasm, lowestAddress);
    const tracker = new IdleTracker();
    const checker = options.checked ? new Checker(memory, pages) : undefined;
    const createHeap = (): Heap =>
      options.heap
        ? new AdaptedHeap(memory, options.heap.create({ memory, pages, tracker }))
        : new SizeClassHeap(memory, pages);
    this.host = options.host ?? bareHost();
    this.pages = pages;
    this.checker = checker;
    this.memory = checker ? new CheckedMemory(memory, checker) : memory;
    this.heap = checker ? new CheckedHeap(this.memory, checker, createHeap) : createHeap();
    this.tracker = checker ? new CheckedTracker(checker) : tracker;
    this.installer = new Installer((api) => checker?.nameCalls(api));
    this.statics = new Statics(pages);
    this.scratchStack = new ScratchStack(this.statics.alloc(SCRATCH_BYTES), this.memory, this.heap, this.tracker);
    this.allocators = new Allocators(this.installer, { memory: this.memory, pages, tracker: this.tracker });
    this.allocators.register(defaultHeap);
    this.conditions = new Conditions(this.installer);
    this.syscalls = new Syscalls(this.installer);
    if (checker) {
      this.syscalls.intercept((number, args, proceed) =>
        checker.during(`system call ${this.syscalls.find(number)?.name}`, () => proceed(args)),
      );
    }
    this.process = installSyscalls(this, options);
    this.host.files?.registerCalls(this);
    this.onDispose(() => this.process.closeAll());
  }

  /** Installs a plugin and what it requires, and returns its API. A second call returns the same object. */
  use<Api, Options>(plugin: Plugin<Api, Options>, options?: NoInfer<Options>): Api {
    return this.installer.use(this, plugin, options);
  }

  /** Makes a Linux i386 system call. More than six arguments give -1 in both `ret` and `error`. */
  syscall(number: number, ...args: number[]): SyscallResult {
    return this.syscalls.call(number, args);
  }

  /** Opens a scratch scope, for a `using` declaration. */
  scratch(): Scratch;
  /** Runs `work` with a scratch scope that ends when it returns or throws. */
  scratch<Result>(work: (scratch: Scratch) => Result): Result;
  scratch<Result>(work?: (scratch: Scratch) => Result): Result | Scratch {
    const scratch = new Scratch(this.scratchStack);
    if (!work) return scratch;
    try {
      return work(scratch);
    } finally {
      scratch[Symbol.dispose]();
    }
  }

  /** Zeroed storage that is never freed, for a library's static variables. It is not part of the heap. */
  allocStatic(size: number): Ptr {
    return this.statics.alloc(size);
  }

  /** Whether a kernel would accept the range: inside the address space, and in no free or unmapped page. */
  isMapped(ptr: Ptr, size: number): boolean {
    return this.memory.contains(ptr, size) && !this.pages.hasHole(ptr, size);
  }

  /** The blocks that are still allocated, oldest first, without the libraries' own state. It needs `checked`. */
  leaks(): LiveBlock[] {
    if (!this.checker) throw new Error('leaks() needs createPlatform({ checked: true })');
    return this.checker.leaks();
  }

  /** Has `cleanUp` run when the platform is disposed of, before those that were added earlier. */
  onDispose(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp);
  }

  /** Flushes and closes what the platform has open. Its memory needs no disposal. */
  [Symbol.dispose](): void {
    try {
      this.cleanUps.pop()?.();
    } finally {
      if (this.cleanUps.length > 0) this[Symbol.dispose]();
    }
  }
}

/** Makes a platform. It is synchronous, and every option is optional. */
export function createPlatform(options: PlatformOptions = {}): Platform {
  return new Platform(options);
}
