import { OutOfMemory } from '../errors.js';
import type { Memory } from '../memory/memory.js';
import { PAGE_SIZE } from '../memory/page-source.js';
import type { Pages } from '../memory/pages.js';
import { utf8Length } from '../memory/utf8.js';
import type { Ptr } from '../types.js';

// A slot is a compiled set and then its text, as `assembly/sets.ts` lays it out.
const SLOT_SIZE = 256;
const SLOT_TEXT = 48;
const POINTER_SLOT_BITS = 2;
const POINTER_SLOTS = 1 << POINTER_SLOT_BITS;
const SHORT_SLOTS = 7;
/** The one long slot has the rest of the page. */
const LONG_CAPACITY = PAGE_SIZE - (POINTER_SLOTS + SHORT_SLOTS) * SLOT_SIZE - SLOT_TEXT;

/** JavaScript text with a terminated copy in the address space. A zeroed slot is the empty text. */
export interface StagedText {
  readonly slot: Ptr;
  text: string;
  ptr: Ptr;
  size: number;
  /** Whether the slot's tables are those of this text, as a set. */
  isCompiled: boolean;
}

/** The kernels' own page, which holds recent sets and needles. Only a text of over a kilobyte needs more. */
export class Workspace {
  private readonly start: Ptr;
  private readonly staged: StagedText[] = [];
  private readonly long: StagedText;
  private recent: StagedText;
  private nextShort = 0;

  constructor(
    private readonly memory: Memory,
    private readonly pages: Pages,
  ) {
    this.start = pages.allocZeroed(PAGE_SIZE);
    if (this.start === 0) throw new OutOfMemory(PAGE_SIZE, 'workspace');
    for (let index = 0; index <= SHORT_SLOTS; index++) {
      const slot = this.start + (POINTER_SLOTS + index) * SLOT_SIZE;
      this.staged.push({ slot, text: '', ptr: slot + SLOT_TEXT, size: 0, isCompiled: false });
    }
    this.long = this.recent = this.staged[SHORT_SLOTS];
    pages.onPressure(() => this.clearLong());
  }

  /** The slot for a set given by pointer. It is picked by a hash, so sets that take turns seldom evict each other. */
  slotFor(set: Ptr): Ptr {
    return this.start + (Math.imul(set, 0x9e3779b1) >>> (32 - POINTER_SLOT_BITS)) * SLOT_SIZE;
  }

  /** The copy of `text`, valid until the next call or allocation. */
  stage(text: string): StagedText {
    return this.recent.text === text ? this.recent : (this.recent = this.lookUp(text));
  }

  private lookUp(text: string): StagedText {
    for (const entry of this.staged) if (entry.text === text) return entry;
    const size = utf8Length(text);
    const entry = size < SLOT_SIZE - SLOT_TEXT ? this.takeShort() : this.takeLong(size);
    this.memory.writeString(entry.ptr, text);
    entry.text = text;
    entry.size = size;
    entry.isCompiled = false;
    return entry;
  }

  private takeShort(): StagedText {
    this.nextShort = (this.nextShort + 1) % SHORT_SLOTS;
    return this.staged[this.nextShort];
  }

  private takeLong(size: number): StagedText {
    this.clearLong();
    if (size >= LONG_CAPACITY) {
      const ptr = this.pages.alloc(size + 1);
      if (ptr === 0) throw new OutOfMemory(size + 1, 'a needle or set');
      this.long.ptr = ptr;
    }
    return this.long;
  }

  private clearLong(): void {
    const { long } = this;
    if (long.size < LONG_CAPACITY) return;
    this.pages.free(long.ptr, long.size + 1);
    Object.assign(long, { text: '', ptr: long.slot + SLOT_TEXT, size: 0, isCompiled: false });
    this.memory.setU8(long.ptr, 0);
  }
}
