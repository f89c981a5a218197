import { asPtr, asText, asUint } from '../arguments.js';
import type { Memory } from '../memory/memory.js';
import type { Ptr } from '../types.js';
import type { Kernels } from './kernels.js';

/** How many texts can be scanned in turn, each in linear time. */
const REMEMBERED = 4;
/** JavaScript text of up to this length is not worth remembering. */
const SHORT_TEXT = 256;
/** So many bytes at the start of a C string are read by every call. */
const HEAD = 4096;
/** A call continues a scan if it starts within this distance of what the previous call read. */
const NEAR = 256;

interface Encoded {
  text: string;
  readonly bytes: Uint8Array;
}

/** The offsets that the latest call on a C string asked about. No terminator came before `limit`. */
interface Position {
  readonly ptr: Ptr;
  readonly from: number;
  readonly limit: number;
}

/**
 * For functions that take a text and an offset into it. To encode or measure the whole text at each call would make
 * a loop over its fields quadratic, so this remembers the last few texts.
 */
export class TextScans {
  /** Weak, so that the texts are kept only until the present job ends and memory is next collected. */
  private encodings: WeakRef<Encoded[]> | undefined;
  private readonly positions: Position[] = [];
  private readonly encoder = new TextEncoder();

  constructor(
    private readonly memory: Memory,
    private readonly kernels: Kernels,
  ) {}

  /** The UTF-8 of `text`, outside the address space. It must not be changed. */
  encoded(text: string): Uint8Array {
    if (asText(text, 'text').length <= SHORT_TEXT) return this.encoder.encode(text);
    let recent = this.encodings?.deref();
    if (!recent) this.encodings = new WeakRef((recent = []));
    const entry = take(recent, (known) => known.text === text) ?? { text, bytes: this.encoder.encode(text) };
    // An equal copy took a pass over the text to recognise. The same object will take none.
    entry.text = text;
    remember(recent, entry);
    return entry.bytes;
  }

  /**
   * The length of the C string at `ptr`, or `limit` if that is less, for a caller that will read it from `from` on.
   * Like `strtok`, a call that continues a scan trusts that the string has not been cut far behind it: it reads the
   * first 4 KiB, and all from where the previous call began.
   */
  lengthUpTo(ptr: Ptr, from: number, limit: number): number {
    ptr = asPtr(ptr, 'ptr');
    from = asUint(from, 'from');
    limit = asUint(limit, 'limit');
    const last = this.positions.length > 0 ? take(this.positions, (known) => known.ptr === ptr) : undefined;
    const continues = last && from >= last.from - NEAR && from <= last.limit + NEAR;
    const resumeAt = Math.max(continues ? Math.min(last.from, from) - NEAR : 0, HEAD);
    let length = this.terminatorIn(ptr, 0, Math.min(limit, HEAD));
    if (length === HEAD && limit > HEAD) length = this.terminatorIn(ptr, Math.min(resumeAt, limit), limit);
    if (length === limit && limit > HEAD) remember(this.positions, { ptr, from: Math.min(from, limit), limit });
    return length;
  }

  /** The offset of the first NUL from `start` on, or `end` if none comes before it. */
  private terminatorIn(ptr: Ptr, start: number, end: number): number {
    const { memory, kernels } = this;
    const mapped = memory.contains(ptr, end) ? end : Math.min(end, memory.size - ptr);
    const found = mapped > start ? kernels.find(ptr + start, mapped - start, 0) : -1;
    if (found >= 0) return start + found;
    // A string that runs off the end of memory is a fault, which measuring it reports.
    return mapped < end ? kernels.length(ptr) : end;
  }
}

function take<Entry>(entries: Entry[], matches: (entry: Entry) => boolean): Entry | undefined {
  const last = entries.length - 1;
  if (last >= 0 && matches(entries[last])) return entries.pop();
  const index = entries.findIndex(matches);
  return index < 0 ? undefined : entries.splice(index, 1)[0];
}

function remember<Entry>(entries: Entry[], entry: Entry): void {
  if (entries.push(entry) > REMEMBERED) entries.shift();
}
