import { EAGAIN, type HostFile, isErrno, type Process, SystemError } from '../core.js';
import { POLLIN, POLLOUT } from '../linux/index.js';

const CHUNK_SIZE = 65536;

/** The most chunks that one turn moves, so that a child which never stops cannot keep the program from running. */
const CHUNKS_PER_TURN = 4;

/** One of its two files is a real pipe, and the other is in this process alone. */
interface Relay {
  readonly from: HostFile;
  readonly to: HostFile;
  /** Read, and not yet written. */
  waiting: Uint8Array;
  /** Positions, for a file that has them. */
  read: number;
  written: number;
}

/** Copies between the pipes that children have and the files that they stand for, such as a captured stream. */
export class Relays {
  private readonly relays = new Set<Relay>();
  private chunk: Uint8Array | undefined = undefined;

  constructor(private readonly process: Process) {}

  get isBusy(): boolean {
    return this.relays.size > 0;
  }

  /** Copies until `from` ends or `to` fails, and keeps both open until then. */
  add(from: HostFile, to: HostFile, position: number): void {
    this.process.retain(from);
    this.process.retain(to);
    this.relays.add({ from, to, waiting: new Uint8Array(), read: position, written: position });
  }

  /** The real pipes that relays are waiting for. */
  waits(): { file: HostFile; events: number }[] {
    return [...this.relays].flatMap(({ from, to, waiting }) => {
      if (from.nativeFd !== undefined) return waiting.length === 0 ? { file: from, events: POLLIN } : [];
      return waiting.length > 0 || from.isReadable?.() !== false ? { file: to, events: POLLOUT } : [];
    });
  }

  /** Moves what can be moved without waiting. */
  advance(): void {
    for (const relay of this.relays) {
      try {
        if (!this.move(relay)) this.end(relay);
      } catch (error) {
        if (!(error instanceof SystemError)) throw error;
        // The child learns of a failure as it would from any pipe: its input ends, or its output breaks.
        if (!isErrno(error, EAGAIN)) this.end(relay);
      }
    }
  }

  /** Moves what has come so far, and closes every pipe. */
  stop(): void {
    this.advance();
    for (const relay of this.relays) this.end(relay);
  }

  /** Returns whether more may come. */
  private move(relay: Relay): boolean {
    const { from, to } = relay;
    for (let chunks = 0; ; chunks++) {
      while (relay.waiting.length > 0) {
        const room = to.room?.() ?? CHUNK_SIZE;
        if (room <= 0) return true;
        const count = to.write?.(relay.waiting.subarray(0, room), to.seekable ? relay.written : null);
        if (!count) return false;
        relay.waiting = relay.waiting.subarray(count);
        relay.written += count;
      }
      if (chunks === CHUNKS_PER_TURN || from.isReadable?.() === false) return true;
      this.chunk ??= new Uint8Array(CHUNK_SIZE);
      const count = from.read?.(this.chunk, from.seekable ? relay.read : null);
      if (!count) return false;
      relay.waiting = this.chunk.slice(0, count);
      relay.read += count;
    }
  }

  private end(relay: Relay): void {
    this.relays.delete(relay);
    this.process.release(relay.from);
    this.process.release(relay.to);
  }
}
