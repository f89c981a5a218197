import type { Ptr } from '../types.js';
import { Block } from './block.js';

type Row = [...ConstructorParameters<typeof Block>, freedAt: unknown, freedIn: string | undefined];

const FIELDS = 8;
/** What a small block costs beyond its size: its red zones, and its record here. */
const OVERHEAD = 128;

/**
 * Freed heap blocks that wait before they are reused, oldest first. They are kept as a ring of fields and not as
 * objects, since the garbage collector would copy each of those twice.
 */
export class Quarantine {
  bytes = 0;
  /** Its length is a power of two. */
  private ring = new Array<unknown>(8 * FIELDS);
  private head = 0;
  private used = 0;

  add(block: Block): void {
    if (this.used === this.ring.length) this.widen();
    const { ring } = this;
    let at = (this.head + this.used) & (ring.length - 1);
    ring[at++] = block.address;
    ring[at++] = block.size;
    ring[at++] = block.base;
    ring[at++] = block.serial;
    ring[at++] = block.allocatedAt;
    ring[at++] = block.allocatedIn;
    ring[at++] = block.freedAt;
    ring[at] = block.freedIn;
    this.used += FIELDS;
    this.bytes += block.size + OVERHEAD;
  }

  /** Forgets the oldest block, and returns its `base`. */
  release(): Ptr {
    const { head, ring } = this;
    this.head = (head + FIELDS) & (ring.length - 1);
    this.used -= FIELDS;
    this.bytes -= (ring[head + 1] as number) + OVERHEAD;
    return ring[head + 2] as Ptr;
  }

  /** Makes the blocks' records again, for a report. */
  *[Symbol.iterator](): Generator<Block> {
    for (let done = 0; done < this.used; done += FIELDS) {
      const at = (this.head + done) & (this.ring.length - 1);
      const [address, size, base, serial, origin, call, freedAt, freedIn] = this.ring.slice(at, at + FIELDS) as Row;
      yield Object.assign(new Block(address, size, base, serial, origin, call), { live: false, freedAt, freedIn });
    }
  }

  /** Doubles a full ring. The rows that had wrapped round to the start now follow on in the second half. */
  private widen(): void {
    this.ring = this.ring.concat(this.ring);
  }
}
