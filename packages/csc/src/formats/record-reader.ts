import { digitValue } from '@undercroft/platform-x86';
import { CSC_ERROR, CSC_OK } from '../constants.js';
import { toByteText } from '../support/byte-text.js';
import type { Context } from '../support/context.js';
import { Spacing } from './spacing.js';
import { END, TextSource, Unreadable } from './text-source.js';

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const BYTE_ORDER_MARK = '\xef\xbb\xbf';
/** The third is what CR LF becomes when it is converted for Windows a second time. */
const LINE_BREAKS = ['\n', '\r\n', '\r\r\n', '\r'];

/** What cannot be seen in an editor, as byte text, with its name. */
const UNSEEN = [
  ['\0', 'a NUL, as in UTF-32 or binary data'],
  ['\x1a', 'a Ctrl-Z, with which DOS ended a file'],
  ['\x1b', "an escape, as in a terminal's colour codes"],
  ['\xa0', 'a no-break space'],
  ['\xc2\xa0', 'a no-break space'],
];

function describeNext(source: TextSource): string {
  const byte = source.peek();
  if (byte === END) return 'the input ends';
  const shown = byte < 0x7f ? JSON.stringify(String.fromCharCode(byte)) : `the byte 0x${byte.toString(16)}`;
  return `found ${UNSEEN.find(([text]) => source.isNext(text))?.[1] ?? shown}`;
}

/** The lines and fields of the stored formats, however an editor has spaced and ended them. */
export class RecordReader {
  readonly spacing = new Spacing();
  line = 1;
  /** Whether the input ends between the CR and the LF of a line, which no editor leaves. */
  isCutInLineBreak = false;
  private lastBreak = '';

  constructor(readonly source: TextSource) {}

  get isAtEnd(): boolean {
    return this.source.peek() === END;
  }

  /** Whether the line has no more fields. */
  get isAtLineEnd(): boolean {
    const byte = this.source.peek();
    return byte === LF || byte === CR || byte === END || byte === SPACE || byte === TAB;
  }

  fail(expected: string): never {
    throw new Unreadable(`line ${this.line}: expected ${expected}`);
  }

  /** Passes over blank lines, indentation and byte-order marks, up to the first field of a line. */
  startLine(): void {
    // What lies before the record says nothing of how the record itself was edited.
    const isInRecord = this.spacing.hasSeenLine;
    for (;;) {
      this.accept(BYTE_ORDER_MARK);
      const isIndented = this.blanks() !== '';
      if (!this.takeBreak()) return void (this.spacing.isIndented ||= isIndented);
      this.spacing.hasBlankLines ||= isInRecord;
    }
  }

  /** Takes the rest of a line after its last field. `mayEndRecord` says that the next byte may be someone else's. */
  endLine(mayEndRecord = false): void {
    const padding = this.blanks();
    if (padding !== '' || !this.isAtEnd) this.spacing.notePadding(padding);
    if (mayEndRecord && this.source.assured === 0 && this.source.peek() === CR) this.takeFinalReturn();
    else if (!this.takeBreak() && !this.isAtEnd) this.refuse('the end of the line');
  }

  /** Takes `text` if it comes next. */
  accept(text: string): boolean {
    if (!this.source.isNext(text)) return false;
    this.source.skip(text.length);
    return true;
  }

  expect(text: string): void {
    for (let i = 0; i < text.length; i++, this.source.skip()) {
      if (this.source.peek(text.length - i) !== text.charCodeAt(i)) this.refuse(JSON.stringify(text));
    }
  }

  /** A decimal number. */
  number(what: string, min: number, max: number): number {
    const sign = min < 0 && this.accept('-') ? -1 : 1;
    let value = 0;
    let digits = 0;
    for (let digit; digits <= 10 && (digit = this.digit(1)) < 10; digits++, this.source.skip()) {
      value = value * 10 + digit * sign;
    }
    if (digits === 0) this.refuse(what);
    if (digits > 10 || value < min || value > max) this.fail(`${what} from ${min} to ${max}`);
    return value;
  }

  /** Two hex digits, the first of `count` such pairs. */
  hexByte(count: number): number {
    let byte = 0;
    for (let half = 0; half < 2; half++, this.source.skip()) {
      const digit = this.digit(count * 2 - half);
      if (digit > 15) this.refuse('a hex digit');
      byte = byte * 16 + digit;
    }
    return byte;
  }

  /** Byte text in hex, and the end of its line. */
  hexText(): string {
    const bytes: number[] = [];
    while (!this.isAtLineEnd) bytes.push(this.textByte(this.hexByte(1)));
    this.endLine();
    return toByteText(Uint8Array.from(bytes));
  }

  /**
   * The rest of the line as it stands, and its break. The original wrote a CR in a name or key as it was, so a lone CR
   * ends the line only if one ended the line before, or if `nextLine` follows it.
   */
  rawText(nextLine = '\n'): string {
    const { source, lastBreak } = this;
    const endings = lastBreak === '\r' ? ['\r'] : ['\r\n', '\r\r\n', `\r${nextLine}`];
    const bytes: number[] = [];
    for (let byte; (byte = source.peek()) !== LF && byte !== END; source.skip()) {
      if (byte === CR && endings.some((ending) => source.isNext(ending))) break;
      bytes.push(this.textByte(byte));
    }
    this.takeBreak();
    return toByteText(Uint8Array.from(bytes));
  }

  private textByte(byte: number): number {
    return byte === 0 ? this.fail('text without a NUL') : byte;
  }

  private blanks(): string {
    let blanks = '';
    for (let byte; (byte = this.source.peek()) === SPACE || byte === TAB; this.source.skip()) {
      blanks += byte === TAB ? '\t' : ' ';
    }
    return blanks;
  }

  private takeBreak(): boolean {
    const byte = this.source.peek();
    const lineBreak = (byte === LF || byte === CR) && LINE_BREAKS.find((text) => this.accept(text));
    if (!lineBreak) return false;
    this.isCutInLineBreak = lineBreak === '\r' && this.lastBreak === '\r\n' && this.isAtEnd;
    this.lastBreak = lineBreak;
    this.line++;
    return true;
  }

  /** To look for an LF after a record's last CR is to take a byte, so that is done only where one is due. */
  private takeFinalReturn(): void {
    this.source.skip();
    if (this.lastBreak === '\r') return;
    this.accept('\r');
    if (!this.accept('\n') && !this.isAtEnd) this.refuse('LF after CR, as on the line before');
    this.line++;
  }

  /** Fails at the next byte, and names it. */
  private refuse(expected: string): never {
    this.fail(`${expected}, but ${describeNext(this.source)}`);
  }

  private digit(needed: number): number {
    const byte = this.source.peek(needed);
    return byte === END ? Infinity : digitValue(byte);
  }
}

/** Lets `read` take a record from a descriptor, and returns the status. */
export function readFrom(context: Context, fd: number, read: (reader: RecordReader) => void): number {
  return context.transfer(fd, () => {
    const source = new TextSource(context, fd);
    try {
      source.begin();
      read(new RecordReader(source));
      return CSC_OK;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      context.explain(error.message, error.errno);
      return CSC_ERROR;
    }
  });
}
