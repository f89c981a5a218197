import type { Ptr } from '../types.js';
import { Block } from './block.js';

type Entry = [...ConstructorParameters<typeof Block>, freedAt: unknown, freedIn: string | undefined];

const FIELDS = 8;
const CHUNK = 1024 * FIELDS;
/** What a block is taken to cost beyond its size. */
const OVERHEAD = 64;

/**
 * Freed heap blocks that wait before they are reused, oldest first. They are kept as rows of fields and not as objects,
 * since the garbage collector would copy each of those twice.
 */
export class Quarantine {
  bytes = 0;
  private readonly chunks: unknown[][] = [];
  private head = 0;
  private tail = CHUNK;

  add(block: Block): void {
    if (this.tail === CHUNK) {
      this.chunks.push(new Array<unknown>(CHUNK));
      this.tail = 0;
    }
    const row = this.chunks[this.chunks.length - 1];
    let at = this.tail;
    row[at++] = block.address;
    row[at++] = block.size;
    row[at++] = block.base;
    row[at++] = block.serial;
    row[at++] = block.allocatedAt;
    row[at++] = block.allocatedIn;
    row[at++] = block.freedAt;
    row[at++] = block.freedIn;
    this.tail = at;
    this.bytes += block.size + OVERHEAD;
  }

  /** Forgets the oldest block, and returns its `base`. */
  release(): Ptr {
    const { head } = this;
    const row = this.chunks[0] as number[];
    this.head = (head + FIELDS) % CHUNK;
    if (this.head === 0) this.chunks.shift();
    this.bytes -= row[head + 1] + OVERHEAD;
    return row[head + 2];
  }

  /** Makes the blocks' records again, for a report. */
  *[Symbol.iterator](): Generator<Block> {
    let at = this.head;
    for (const row of this.chunks) {
      for (; row[at] !== undefined; at += FIELDS) {
        const [address, size, base, serial, allocatedAt, allocatedIn, freedAt, freedIn] = row.slice(
          at,
          at + FIELDS,
        ) as Entry;
        yield Object.assign(new Block(address, size, base, serial, allocatedAt, allocatedIn), {
          live: false,
          freedAt,
          freedIn,
        });
      }
      at = 0;
    }
  }
}
