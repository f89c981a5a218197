import type { Context } from '../support/context.js';
import { readSome } from '../support/input.js';

/** What stands for a byte past the end of the input. */
export const END = -1;

const CHUNK = 8192;

/** Stored text cannot be read. The historical functions say `CSC_ERROR`, and put the message in `lastError`. */
export class Unreadable extends Error {
  constructor(
    message: string,
    readonly errno = 0,
  ) {
    super(message);
  }
}

/** Every record begins with ASCII, so without a byte-order mark UTF-16 still shows, by the 0 beside that character. */
function utf16Order(first: number, second: number): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

/**
 * The bytes of one record, with UTF-16 turned into UTF-8. It never asks for more than the record is sure to have
 * left, so what follows the record stays on the descriptor, even on a pipe or a socket.
 */
export class TextSource {
  /** The fewest characters that the record has after the piece being read. The more, the larger the reads. */
  assured = 0;
  private chunk: Uint8Array = new Uint8Array(0);
  private at = 0;
  private bytesRead = 0;
  private hasEnded = false;
  private utf16: InstanceType<typeof TextDecoder> | undefined = undefined;

  constructor(
    private readonly context: Context,
    private readonly fd: number,
  ) {}

  /** Finds the encoding from the first two bytes. */
  begin(): void {
    const order = utf16Order(this.peek(2), this.lookAhead(1));
    if (order === undefined) return;
    this.utf16 = new TextDecoder(order, { fatal: true });
    this.chunk = this.toUtf8(this.chunk);
  }

  /** The next byte, which is the first of `needed` that the piece must have. */
  peek(needed = 1): number {
    return this.at < this.chunk.length ? this.chunk[this.at] : this.lookAhead(0, needed);
  }

  /** The byte `offset` places after the next. */
  lookAhead(offset: number, needed = offset + 1): number {
    while (this.at + offset >= this.chunk.length) {
      if (this.hasEnded) return END;
      this.refill(needed - (this.chunk.length - this.at) + this.assured);
    }
    return this.chunk[this.at + offset];
  }

  /** Whether the byte text `text` comes next. It reads no further than the first difference. */
  isNext(text: string): boolean {
    for (let i = 0; i < text.length; i++) if (this.lookAhead(i) !== text.charCodeAt(i)) return false;
    return true;
  }

  /** Passes over bytes that have been looked at. */
  skip(count = 1): void {
    this.at += count;
  }

  private refill(characters: number): void {
    const size = this.utf16 ? characters * 2 - (this.bytesRead % 2) : characters;
    const added = this.toUtf8(this.read(Math.min(size, CHUNK)));
    const unread = this.chunk.subarray(this.at);
    this.chunk = unread.length === 0 ? added : Uint8Array.of(...unread, ...added);
    this.at = 0;
  }

  private read(size: number): Uint8Array {
    const { platform, memory } = this.context;
    return platform.scratch((scratch) => {
      const to = scratch.alloc(size);
      const { ret, error } = readSome(platform, this.fd, to, size, this.bytesRead > 0);
      if (error !== 0) throw new Unreadable(`can't read descriptor ${this.fd}`, error);
      this.bytesRead += ret;
      this.hasEnded = ret === 0;
      return memory.readBytes(to, ret);
    });
  }

  private toUtf8(bytes: Uint8Array): Uint8Array {
    if (!this.utf16) return bytes;
    try {
      return new TextEncoder().encode(this.utf16.decode(bytes, { stream: !this.hasEnded }));
    } catch {
      throw new Unreadable(`the input is UTF-16, but ${this.hasEnded ? 'is cut inside a character' : 'is damaged'}`);
    }
  }
}
