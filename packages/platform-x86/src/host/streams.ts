import { asBytes } from '../arguments.js';
import { checkSize } from '../errors.js';
import { S_IFCHR, S_IFIFO } from '../linux/flags.js';
import type { HostFile, TerminalSize } from './files.js';

/** Bytes in order of arrival. */
export class ByteQueue {
  private bytes = new Uint8Array(0);
  private start = 0;
  private end = 0;

  /** What is waiting, valid until the next `push`. */
  peek(): Uint8Array {
    return this.bytes.subarray(this.start, this.end);
  }

  /** Adds a copy of `from`, and returns its length. */
  push(from: Uint8Array): number {
    if (this.end + from.length > this.bytes.length) {
      const waiting = this.peek();
      this.bytes = new Uint8Array(waiting.length * 2 + from.length);
      this.bytes.set(waiting);
      this.start = 0;
      this.end = waiting.length;
    }
    this.bytes.set(from, this.end);
    this.end += from.length;
    return from.length;
  }

  /** Moves the oldest bytes to `into`, and returns their count. */
  shift(into: Uint8Array): number {
    const taken = this.peek().subarray(0, into.length);
    into.set(taken);
    this.start += taken.length;
    return taken.length;
  }
}

/** An output stream that keeps what is written to it. */
export interface CapturedOutput extends HostFile {
  /** A copy of everything written. */
  bytes(): Uint8Array;
  /** Everything written, decoded as UTF-8. */
  text(): string;
  /** Forgets what has been written. */
  clear(): void;
}

/** What every stream in memory has: it is a pipe, or a terminal if it has a size. */
export function streamFacts(size?: TerminalSize): HostFile {
  if (size !== undefined) {
    checkSize(size.columns, 'terminal.columns');
    checkSize(size.rows, 'terminal.rows');
  }
  return { stat: () => ({ mode: (size ? S_IFCHR : S_IFIFO) | 0o600 }), terminal: () => size };
}

/** An input stream that gives `content` and then ends. With a size, it claims to be a terminal. */
export function givenInput(content: string | Uint8Array = '', terminal?: TerminalSize): HostFile {
  const queue = new ByteQueue();
  queue.push(typeof content === 'string' ? new TextEncoder().encode(content) : asBytes(content, 'content'));
  return { ...streamFacts(terminal), read: (into) => queue.shift(into), available: () => queue.peek().length };
}

/** An output stream in memory. With a size, it claims to be a terminal. */
export function capturedOutput(terminal?: TerminalSize): CapturedOutput {
  let queue = new ByteQueue();
  const bytes = (): Uint8Array => queue.peek().slice();
  return {
    ...streamFacts(terminal),
    write: (from) => queue.push(from),
    bytes,
    text: () => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes()),
    clear() {
      queue = new ByteQueue();
    },
  };
}
