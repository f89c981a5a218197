import type { HostOffers } from '../host/host.js';
import type { Memory } from '../memory/memory.js';
import type { Pages } from '../memory/pages.js';
import type { BlockTracker } from '../memory/tracker.js';
import type { Process } from './process.js';
import type { Syscalls } from './syscalls.js';

/** The parts of a platform that its own system calls work with. */
export interface Machine {
  readonly memory: Memory;
  readonly pages: Pages;
  readonly tracker: BlockTracker;
  readonly host: HostOffers;
  readonly process: Process;
  readonly syscalls: Syscalls;
}
