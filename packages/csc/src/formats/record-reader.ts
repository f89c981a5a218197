import { digitValue } from '@undercroft/platform-x86';
import { CSC_BADARG, CSC_ERROR, CSC_OK } from '../constants.js';
import { toByteText } from '../support/byte-text.js';
import type { Context } from '../support/context.js';
import { readSome } from '../support/input.js';

const END = -1;
const LF = 0x0a;
const CR = 0x0d;
const BYTE_ORDER_MARK = '\xef\xbb\xbf';
/** The first bytes of UTF-16's marks, with which no record begins. */
const UTF16_LEADS = [0xfe, 0xff];
const CHUNK = 8192;

class Unreadable extends Error {
  constructor(
    message: string,
    readonly errno = 0,
  ) {
    super(message);
  }
}

/**
 * The pieces of the stored formats. It never asks for more bytes than a whole record is sure to have left, so what
 * follows the record stays on the descriptor, even on a pipe or a socket.
 */
export class RecordReader {
  /** The fewest bytes that the record has after the piece being read. The more, the larger the reads. */
  assured = 0;
  private chunk: Uint8Array = new Uint8Array(0);
  private at = 0;
  private line = 1;
  private hasBegun = false;
  private hasEnded = false;

  constructor(
    private readonly context: Context,
    private readonly fd: number,
  ) {}

  fail(expected: string): never {
    throw new Unreadable(`line ${this.line}: expected ${expected}`);
  }

  /** Passes over a UTF-8 byte-order mark. */
  begin(): void {
    if (UTF16_LEADS.includes(this.peek())) this.fail('ASCII or UTF-8, but this looks like UTF-16');
    this.accept(BYTE_ORDER_MARK);
  }

  /** Whether the input ends here, or after the empty lines that an editor may have added. */
  reachEnd(): boolean {
    if (!this.isAtLineEnd) return false;
    while (this.isAtLineEnd && !this.hasEnded) this.endLine();
    if (!this.hasEnded) this.refuse('the end of the input after an empty line');
    return true;
  }

  get isAtLineEnd(): boolean {
    const byte = this.peek();
    return byte === LF || byte === CR || byte === END;
  }

  /** Takes `text` if its first character is next. The rest must then follow. */
  accept(text: string): boolean {
    if (this.peek() !== text.charCodeAt(0)) return false;
    this.expect(text);
    return true;
  }

  expect(text: string): void {
    for (let i = 0; i < text.length; i++, this.at++) {
      if (this.peek(text.length - i) !== text.charCodeAt(i)) this.refuse(JSON.stringify(text));
    }
  }

  /** LF, CR LF, or the end of the input. */
  endLine(): void {
    const hasReturn = this.peek() === CR;
    if (hasReturn) this.at++;
    if (this.peek() === END) return;
    if (this.peek() !== LF) this.refuse(hasReturn ? 'LF after CR' : 'the end of the line');
    this.at++;
    this.line++;
  }

  /** A decimal number that ends its line. */
  number(what: string, min: number, max: number): number {
    const sign = min < 0 && this.accept('-') ? -1 : 1;
    let value = 0;
    let digits = 0;
    for (let digit; digits <= 10 && (digit = this.digit(1)) < 10; digits++, this.at++) {
      value = value * 10 + digit * sign;
    }
    if (digits === 0) this.refuse(what);
    if (digits > 10 || value < min || value > max) this.fail(`${what} from ${min} to ${max}`);
    this.endLine();
    return value;
  }

  /** The byte text that ends a line, as it stands or in hex. */
  text(isHex: boolean): string {
    const bytes: number[] = [];
    while (isHex ? !this.isAtLineEnd : this.peek() !== LF && this.peek() !== END) {
      const byte = isHex ? this.hexByte(1) : this.chunk[this.at++];
      if (byte === 0) this.fail('text without a NUL');
      bytes.push(byte);
    }
    if (!isHex && bytes.at(-1) === CR) bytes.pop();
    this.endLine();
    return toByteText(Uint8Array.from(bytes));
  }

  /** Two hex digits, the first of `count` such pairs. */
  hexByte(count: number): number {
    let byte = 0;
    for (let half = 0; half < 2; half++, this.at++) {
      const digit = this.digit(count * 2 - half);
      if (digit > 15) this.refuse('a hex digit');
      byte = byte * 16 + digit;
    }
    return byte;
  }

  /** Fails at the next byte, and names it. */
  private refuse(expected: string): never {
    const byte = this.peek();
    if (byte === END) this.fail(`${expected}, but the input ends`);
    const found = byte < 0x7f ? JSON.stringify(String.fromCharCode(byte)) : `the byte 0x${byte.toString(16)}`;
    this.fail(`${expected}, but found ${found}`);
  }

  private digit(needed: number): number {
    const byte = this.peek(needed);
    return byte === END ? Infinity : digitValue(byte);
  }

  /** The next byte, which is the first of `needed` that the piece must have. */
  private peek(needed = 1): number {
    if (this.at === this.chunk.length && !this.hasEnded) this.refill(Math.min(needed + this.assured, CHUNK));
    return this.hasEnded ? END : this.chunk[this.at];
  }

  private refill(size: number): void {
    const { platform, memory } = this.context;
    platform.scratch((scratch) => {
      const to = scratch.alloc(size);
      const { ret, error } = readSome(platform, this.fd, to, size, this.hasBegun);
      if (error !== 0) throw new Unreadable(`can't read descriptor ${this.fd}`, error);
      this.chunk = memory.readBytes(to, ret);
    });
    this.at = 0;
    this.hasBegun = true;
    this.hasEnded = this.chunk.length === 0;
  }
}

/** Lets `read` take a record from a descriptor, and returns the status. */
export function readFrom(context: Context, fd: number, read: (reader: RecordReader) => void): number {
  if (fd < 0) return CSC_BADARG;
  const reader = new RecordReader(context, fd);
  try {
    reader.begin();
    read(reader);
    return CSC_OK;
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    context.explain(error.message, error.errno);
    return CSC_ERROR;
  }
}
