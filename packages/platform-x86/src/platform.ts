import { asCallback, asFlag, checkOptions, wrongType } from './arguments.js';
import { CheckedHeap } from './checked/checked-heap.js';
import { CheckedMemory } from './checked/checked-memory.js';
import { CheckedTracker } from './checked/checked-tracker.js';
import { Checker, type LiveBlock } from './checked/checker.js';
import { AdaptedHeap } from './heap/adapted-heap.js';
import type { AllocatorDefinition } from './heap/allocator.js';
import type { Heap } from './heap/heap.js';
import { SizeClassHeap } from './heap/size-class-heap.js';
import { bareHost } from './host/bare-host.js';
import { type AddressSpaceOptions, openAddressSpace } from './memory/address-space.js';
import { Memory } from './memory/memory.js';
import type { Pages } from './memory/pages.js';
import { runInScratch, Scratch, SCRATCH_BYTES, ScratchStack } from './scratch/scratch.js';
import { Statics } from './memory/statics.js';
import { type BlockTracker, IdleTracker } from './memory/tracker.js';
import { Allocators, checkDefinition } from './plugins/allocators.js';
import { Conditions } from './plugins/conditions.js';
import type { Host, Installation, Platform, Plugin } from './plugins/contract.js';
import { Installer } from './plugins/installer.js';
import { VERSION } from './plugins/version.js';
import { Registrar } from './registrar.js';
import { CallerMemory } from './syscalls/caller-memory.js';
import { installSyscalls } from './syscalls/install.js';
import { Process } from './syscalls/process.js';
import { type SyscallResult, Syscalls } from './syscalls/syscalls.js';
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

const OPTIONS = ['host', 'heap', 'checked', 'maxBytes', 'memory', 'malloc', 'free', 'lowestAddress'];

/** The one place that wires the layers together. */
class WiredPlatform implements Platform {
  readonly version = VERSION;
  readonly memory: Memory;
  readonly heap: Heap;
  readonly pages: Pages;
  readonly host: Host;
  readonly tracker: BlockTracker;
  readonly allocators: Allocators;
  readonly conditions: Conditions;
  readonly syscalls: Syscalls;
  readonly process: Process;
  readonly checker: Checker | undefined;
  private readonly registrar = new Registrar();
  private readonly installer: Installer;
  private readonly cleanUps: (() => void)[] = [];
  private readonly statics: Statics;
  private readonly scratchStack: ScratchStack;

  constructor(options: PlatformOptions) {
    const { registrar } = this;
    const { wasm, lowestAddress, pages } = openAddressSpace(options);
    const memory = new Memory(wasm, lowestAddress);
    const tracker = new IdleTracker();
    const checker = asFlag(options.checked, 'checked') ? new Checker(memory, pages) : undefined;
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
    this.installer = new Installer(registrar, (api) => checker?.nameCalls(api));
    this.statics = new Statics(pages);
    this.scratchStack = new ScratchStack(this.statics.alloc(SCRATCH_BYTES), this.memory, this.heap, this.tracker);
    this.allocators = new Allocators(registrar, { memory: this.memory, pages, tracker: this.tracker });
    this.allocators.register(defaultHeap);
    this.conditions = new Conditions(registrar);
    this.syscalls = new Syscalls(registrar, new CallerMemory(this.memory, pages));
    if (checker) {
      this.syscalls.intercept((number, args, proceed) =>
        checker.during(`system call ${this.syscalls.find(number)?.name}`, () => proceed(args)),
      );
    }
    this.process = new Process(this.host, registrar);
    installSyscalls(this, options.malloc !== undefined);
    // The first clean-up runs last. Each descriptor gets one of its own, so that one failure leaves none open.
    this.onDispose(() => {
      for (const fd of this.process.descriptors()) this.onDispose(() => this.process.close(fd));
    });
    this.host.files?.registerCalls(this);
  }

  use<Api, Options>(plugin: Plugin<Api, Options>, options?: NoInfer<Options>): Api {
    return this.installer.use(this, plugin, options);
  }

  onInstall(listener: (installation: Installation) => void): () => void {
    return this.installer.onInstall(listener);
  }

  syscall(number: number, ...args: number[]): SyscallResult {
    if (args.length > 6) return { ret: -1, error: -1 };
    const result = this.syscalls.invoke(number, args);
    return result < 0 ? { ret: -1, error: -result } : { ret: result, error: 0 };
  }

  scratch(): Scratch;
  scratch<Result>(work: (scratch: Scratch) => Result): Result;
  scratch<Result>(work?: (scratch: Scratch) => Result): Result | Scratch {
    return work === undefined || work === null ? new Scratch(this.scratchStack) : runInScratch(this.scratchStack, work);
  }

  allocStatic(size: number): Ptr {
    return this.statics.alloc(size);
  }

  isMapped(ptr: Ptr, size: number): boolean {
    return this.syscalls.caller.isMapped(ptr, size);
  }

  leaks(): LiveBlock[] {
    if (!this.checker) throw new Error('leaks() needs createPlatform({ checked: true })');
    return this.checker.leaks();
  }

  onRollback(undo: () => void): void {
    this.registrar.undoWith(asCallback(undo, 'undo'));
  }

  onDispose(cleanUp: () => void): void {
    const index = this.cleanUps.push(asCallback(cleanUp, 'cleanUp')) - 1;
    this.registrar.undoWith(() => this.cleanUps.splice(index, 1));
  }

  [Symbol.dispose](): void {
    const errors: unknown[] = [];
    for (let cleanUp; (cleanUp = this.cleanUps.pop());) {
      try {
        cleanUp();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors.length === 1 ? errors[0] : new AggregateError(errors, errors.join('; '));
  }
}

/** Makes a platform. It is synchronous, and every option is optional. */
export function createPlatform(options: PlatformOptions = {}): Platform {
  checkOptions(options, OPTIONS);
  const { host, heap } = options;
  if (host && typeof host.stdout?.stat !== 'function') throw wrongType('host', 'a Host', host);
  if (heap) checkDefinition(heap, 'heap');
  return new WiredPlatform(options);
}
