import type { Checker, LiveBlock, Ptr } from '@undercroft/platform-x86';
import { formatLeaks } from '@undercroft/platform-x86/debug';
import { HOOKS_SECTION, OPTIMIZED_SECTION } from '../conventions.js';
import type { Frames } from '../run/frames.js';
import type { Guest, Imports } from '../run/guest.js';
import { CallPathOrigins } from './origins.js';
import { unreachableBlocks } from './reachability.js';
import { Variables } from './variables.js';

/** Checked mode's part in one run of a C program. */
export class Checks {
  /** What the program calls before each load and store. They reach JavaScript only to make a report. */
  readonly hooks: Imports;
  readonly variables: Variables;

  constructor(
    private readonly guest: Guest,
    private readonly module: WebAssembly.Module,
    frames: Frames,
    staticPages: number,
  ) {
    const checker = guest.platform.checker as Checker;
    const origins = (checker.origins = new CallPathOrigins(guest, frames));
    this.variables = new Variables(guest, staticPages);
    // The heap lies above the variables, so its first block makes the shadow reach over them.
    guest.platform.heap.free(guest.platform.heap.alloc(0));

    function refuse(address: Ptr, size: number, writing: number): void {
      const check = (): void => checker.check(address >>> 0, size >>> 0, writing ? 'write' : 'read');
      const call = frames.libcCall(new Error());
      origins.exact = true;
      try {
        if (call) checker.during(call, check);
        else check();
      } finally {
        origins.exact = false;
      }
    }

    const [hooks] = WebAssembly.Module.customSections(module, HOOKS_SECTION);
    const imports = { env: { memory: checker.shadow, refuse } };
    this.hooks = new WebAssembly.Instance(new WebAssembly.Module(hooks), imports).exports as Imports;
  }

  /** What `libc/checked/variables.c` imports. */
  services(): Imports {
    return { noteVariables: (records: Ptr, count: number) => this.variables.note(records, count) };
  }

  /** The leaks of a program that has exited. */
  atExit(returnedFromMain: boolean): { leaks: LiveBlock[]; report: string } {
    // Optimised functions that are still running hold pointers in registers, so any block might be in use.
    const optimized = WebAssembly.Module.customSections(this.module, OPTIMIZED_SECTION).length > 0;
    if (optimized && !returnedFromMain) return { leaks: [], report: '' };
    const liveStack = returnedFromMain ? this.guest.stackTop : (this.guest.stackPointer?.value ?? 0);
    const leaks = unreachableBlocks(this.guest.platform, liveStack);
    return { leaks, report: formatLeaks(leaks) };
  }
}
