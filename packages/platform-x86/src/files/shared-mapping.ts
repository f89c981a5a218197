import {
  EIO,
  failCall,
  type HostFile,
  type Memory,
  O_APPEND,
  type OpenFile,
  type Ptr,
  transferFully,
} from '../core.js';

/** How much is compared, merged and written at a time. */
const CHUNK = 65536;

/** Reads as much of `into` as the file has from `offset` on, and zeroes the rest. */
export function readAt(file: HostFile, into: Uint8Array, offset: number): void {
  const size = Math.min(into.length, Math.max((file.stat().size ?? 0) - offset, 0));
  let done = 0;
  for (let count = 1; count > 0 && done < size; done += count) {
    count = file.read?.(into.subarray(done, size), offset + done) ?? 0;
  }
  into.fill(0, done);
}

/** The real system puts every write to an appending descriptor at the end, whatever position it is given. */
export function withoutAppending({ file, flags }: OpenFile, work: () => void): void {
  if (!(flags & O_APPEND)) return work();
  file.setFlags?.(flags & ~O_APPEND);
  try {
    work();
  } finally {
    file.setFlags?.(flags);
  }
}

/** The first index at which two arrays of one length differ, or -1. */
function firstDifference(a: Uint8Array, b: Uint8Array): number {
  const [x, y] = [a, b].map(({ buffer, byteOffset, length }) => new DataView(buffer, byteOffset, length));
  let at = 0;
  while (at + 4 <= a.length && x.getInt32(at, true) === y.getInt32(at, true)) at += 4;
  for (; at < a.length; at++) if (a[at] !== b[at]) return at;
  return -1;
}

/**
 * Pages that stand for part of a file. WebAssembly cannot tell which were written, so a second copy shows that.
 * Only the bytes that differ from it go to the file, which keeps what others have written there meanwhile.
 */
export class SharedMapping {
  constructor(
    private readonly memory: Memory,
    private readonly open: OpenFile,
    readonly ptr: Ptr,
    /** Where in the file it starts. */
    readonly offset: number,
    readonly size: number,
    /** The pages as they were when last in step with the file; `undefined` if the file is not open for writing. */
    readonly clean: Uint8Array | undefined,
  ) {}

  get file(): HostFile {
    return this.open.file;
  }

  /** The part between two addresses, which shares this one's copy; `undefined` if there is none. */
  between(start: Ptr, end: Ptr): SharedMapping | undefined {
    const [from, to] = [Math.max(start - this.ptr, 0), Math.min(end - this.ptr, this.size)];
    if (from >= to) return undefined;
    const clean = this.clean?.subarray(from, to);
    return new SharedMapping(this.memory, this.open, this.ptr + from, this.offset + from, to - from, clean);
  }

  /** The part that stands for a range of the file. */
  covering(offset: number, size: number): SharedMapping | undefined {
    return this.between(this.ptr + offset - this.offset, this.ptr + offset - this.offset + size);
  }

  /** Takes the file's bytes, in place of any changes. */
  load(): void {
    const pages = this.memory.view(this.ptr, this.size);
    readAt(this.file, pages, this.offset);
    this.clean?.set(pages);
  }

  /** Writes the changed bytes to the file. As on Linux, those past its end go nowhere. */
  store(): void {
    const { file, clean } = this;
    const end = clean ? Math.min(this.size, (file.stat().size ?? 0) - this.offset) : 0;
    for (let at = 0; clean && at < end; at += CHUNK) {
      const size = Math.min(CHUNK, end - at);
      const first = firstDifference(this.memory.view(this.ptr + at, size), clean.subarray(at, at + size));
      if (first >= 0) withoutAppending(this.open, () => this.merge(at + first, clean.subarray(at + first, at + size)));
    }
  }

  private merge(start: number, old: Uint8Array): void {
    const { file } = this;
    const now = this.memory.view(this.ptr + start, old.length);
    const merged = new Uint8Array(now.findLastIndex((byte, i) => byte !== old[i]) + 1);
    readAt(file, merged, this.offset + start);
    for (let i = 0; i < merged.length; i++) if (now[i] !== old[i]) merged[i] = now[i];
    const write = (done: number): number => file.write?.(merged.subarray(done), this.offset + start + done) ?? 0;
    // After a short write, one more try gives the reason.
    const done = transferFully(merged.length, write);
    if (done < merged.length && write(done) < merged.length - done) failCall(EIO);
    old.set(now);
  }
}
