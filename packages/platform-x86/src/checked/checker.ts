import { type FaultKind, MemoryFault } from '../errors.js';
import type { Memory } from '../memory/memory.js';
import type { Pages } from '../memory/pages.js';
import { wrapFunctions } from './wrap-functions.js';
import type { Ptr } from '../types.js';
import { Block } from './block.js';
import { BlockTable } from './block-table.js';
import { CarvedBlocks } from './carved-blocks.js';
import { type Origins, stackOrigins } from './origins.js';
import { Quarantine } from './quarantine.js';
import {
  type Attempt,
  blame,
  countBytes,
  describeAttempt,
  formatOrigin,
  historyOf,
  inCall,
  kindOfAccess,
  placeOf,
} from './report.js';
import { Shadow } from './shadow.js';

/** A block that is still allocated. */
export interface LiveBlock {
  readonly address: Ptr;
  readonly size: number;
  /** The library function that allocated it, if one did. */
  readonly call?: string;
  /** The frames from which it was allocated, innermost first. */
  readonly origin: readonly string[];
}

/** Checked mode's knowledge of every block, and the reports that it makes from that. */
export class Checker {
  /** How places are noted. The default takes JavaScript stack traces. Replace it before anything is allocated. */
  origins: Origins = stackOrigins;
  /** @internal */
  readonly bits = new Shadow();
  /**
   * The live blocks of the heap.
   * @internal
   */
  readonly heapBlocks = new BlockTable();
  /** @internal */
  readonly quarantine = new Quarantine();
  /** @internal */
  readonly carvedBlocks = new CarvedBlocks();
  /**
   * Told of each block as it is allocated and as it is freed.
   * @internal
   */
  readonly observers = new Set<(block: Block) => void>();
  /**
   * Set while the underlying heap works: the pages that it takes hold nothing that may be touched.
   * @internal
   */
  inHeap = false;
  private call: string | undefined = undefined;
  private serial = 0;

  /** @internal */
  constructor(
    /** @internal */
    readonly uncheckedMemory: Memory,
    /** @internal */
    readonly pages: Pages,
  ) {
    pages.onTaken = (ptr, size) => (this.inHeap ? this.bits.forbid(ptr, size) : this.bits.allow(ptr, size));
    pages.onReleased = (ptr, size) => this.bits.allow(ptr, size);
  }

  /**
   * A bit for each byte, set where access is forbidden: address `a` is bit `a & 7` of byte `a >>> 3`.
   * Its last four bytes are clear, and so is all that lies beyond it. It is for reading only.
   */
  get shadow(): WebAssembly.Memory {
    return this.bits.wasm;
  }

  /** Throws a `MemoryFault` with the whole story unless the `size` bytes at `ptr` may be touched. */
  check(ptr: Ptr, size: number, action: 'read' | 'write' | 'access' = 'access'): void {
    const memory = this.uncheckedMemory;
    const inside = memory.contains(ptr, size);
    const forbidden = ptr >>> 0 === ptr ? this.bits.firstForbidden(ptr, size) : -1;
    if (inside && forbidden < 0 && !this.pages.hasHole(ptr, size)) return;
    const what = { action, start: ptr, size };
    if (ptr >>> 0 === ptr && ptr < memory.lowestAddress) throw this.fault('null', ptr, what, 'through a null pointer');
    if (forbidden < 0)
      throw this.fault('out-of-bounds', ptr, what, inside ? 'in unmapped pages' : 'outside the memory');
    const block = this.blame(forbidden);
    const kind = kindOfAccess(block, forbidden);
    if (!block?.live || !block.holds(ptr, 1)) throw this.fault(kind, forbidden, what, placeOf(block, forbidden), block);
    const excess = countBytes(ptr + size - block.address - block.size);
    throw this.fault(kind, forbidden, what, `running ${excess} past the end, from ${placeOf(block, ptr)}`, block);
  }

  /** Runs `work`, and names `call` in the reports and origins that arise from it. The outermost name wins. */
  during<Result>(call: string, work: () => Result): Result {
    if (this.call !== undefined) return work();
    this.call = call;
    try {
      return work();
    } finally {
      this.call = undefined;
    }
  }

  /** Runs a program's own code, which a library has called back, as part of no named call. */
  outsideCalls<Result>(work: () => Result): Result {
    const { call } = this;
    this.call = undefined;
    try {
      return work();
    } finally {
      this.call = call;
    }
  }

  /**
   * Makes reports name the functions of a plugin's API.
   * @internal
   */
  nameCalls(api: unknown): void {
    wrapFunctions(api, (name, _args, proceed) => this.during(name, proceed));
  }

  /**
   * Opens a new block for access.
   * @internal
   */
  open(ptr: Ptr, size: number, base: Ptr): Block {
    const block = new Block(ptr, size, base, ++this.serial, this.origins.capture(), this.call);
    this.bits.allow(ptr, size);
    if (this.observers.size > 0) this.announce(block);
    return block;
  }

  /**
   * Closes a block, and any that were cut out of it.
   * @internal
   */
  close(block: Block, origin: unknown = this.origins.capture()): void {
    if (!block.live) return;
    block.live = false;
    block.freedAt = origin;
    block.freedIn = this.call;
    this.bits.forbid(block.address, block.size);
    if (block.base === 0) this.carvedBlocks.retire(block);
    if (this.observers.size > 0) this.announce(block);
    if (!block.carved) return;
    for (const inner of this.carvedBlocks.liveIn(block.address, block.size)) {
      if (inner.serial > block.serial) this.close(inner, origin);
    }
  }

  /** @internal */
  blame(ptr: Ptr): Block | undefined {
    return blame(this.blocks(), ptr);
  }

  /** @internal */
  fault(kind: FaultKind, address: Ptr, attempt: Attempt, place: string, block?: Block): MemoryFault {
    const { call, origins } = this;
    const frames = origins.describe(origins.capture());
    const report = formatOrigin(`${describeAttempt(attempt)}${inCall(call)}, ${place}`, frames);
    return new MemoryFault(kind, address, report + historyOf(block, origins), { ...attempt, call, frames });
  }

  /**
   * Every block on record, freed ones too.
   * @internal
   */
  *blocks(): Generator<Block> {
    yield* this.heapBlocks.values();
    yield* this.quarantine;
    yield* this.carvedBlocks;
  }

  /** @internal */
  leaks(): LiveBlock[] {
    return [...this.heapBlocks.values(), ...this.carvedBlocks]
      .filter((block) => block.live && !block.kept)
      .sort((a, b) => a.serial - b.serial)
      .map(({ address, size, allocatedIn, allocatedAt }) => {
        const { origins } = this;
        let frames: string[] | undefined;
        // Naming frames can be slow, and a caller may want only a few of the blocks.
        return {
          address,
          size,
          call: allocatedIn,
          get origin() {
            return (frames ??= origins.describe(allocatedAt));
          },
        };
      });
  }

  private announce(block: Block): void {
    for (const observe of this.observers) observe(block);
  }
}
