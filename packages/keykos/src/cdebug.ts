import {
  asInt,
  asPtr,
  asStr,
  formatBytes,
  type Platform,
  type Ptr,
  type Str,
  type Vararg,
  writeAll,
} from '@undercroft/platform-x86';
import { KeyTable } from './key-table.js';
import type { Strings } from './sstring/strings.js';

/** The flag that sends the trace to a terminal. */
export const SYSPWRITE = 1;
/** The flag that sends the trace to a record collection. */
export const RCOLWRITE = 2;

/** A terminal is written in pieces that scratch memory can hold without the heap. */
const PIECE_BYTES = 4096;

/** What a key leads to: a terminal's descriptor, or a collection's records. */
type Target = number | Uint8Array[];

/** `cdebug.h`: tracing, and the keys that a trace goes to. */
export interface TraceFunctions {
  /** The flags that are on. */
  _traceon: number;
  /** The terminal key of `_trace`. */
  _sysp: number;
  /** The record collection key of `_trace`. */
  _rcol: number;
  /** Turns on `SYSPWRITE`, `RCOLWRITE` or both, and returns all the flags that are on. */
  dotrace(flags: number): number;
  /** Turns flags off, and returns those still on. */
  notrace(flags: number): number;
  /**
   * Formats as `printf` does, and sends the text to each key whose flag is on. It returns the number of bytes;
   * 0 if no flag is on; -1 for a wrong key or a failed write.
   */
  trace(termkey: number, rcolkey: number, control: Str, ...args: Vararg[]): number;
  /** Like `trace`, with the keys `_sysp` and `_rcol`. */
  _trace(control: Str, ...args: Vararg[]): number;
  /** Makes `key` (or, for 0, the lowest free one) a terminal that writes to `fd`. It returns the key, or -1 if taken. */
  openTerminalKey(fd: number, key?: number): number;
  /** Makes `key` (or, for 0, the lowest free one) an empty record collection. It returns the key, or -1 if taken. */
  openRecordKey(key?: number): number;
  /** Frees a key and its records, but leaves a descriptor open. It returns 0, or -1 for a wrong key. */
  closeKey(key: number): number;
  /** The number of records in a collection, one for each trace; -1 for a wrong key. */
  countRecords(key: number): number;
  /** Sets a `STRING` to as much of record `index` (from 0) as fits, and returns the record's whole length, or -1. */
  readRecord(key: number, index: number, str: Ptr): number;
}

export function traceFunctions(platform: Platform, strings: Strings): TraceFunctions {
  const targets = new KeyTable<Target>();
  let traceon = 0;
  let sysp = 0;
  let rcol = 0;

  function recordsOf(key: number): Uint8Array[] | undefined {
    const target = targets.get(key);
    return Array.isArray(target) ? target : undefined;
  }

  function send(fd: number, text: Uint8Array): boolean {
    for (let sent = 0; sent < text.length; sent += PIECE_BYTES) {
      const piece = text.subarray(sent, sent + PIECE_BYTES);
      if (platform.scratch((scratch) => writeAll(platform, fd, scratch.bytes(piece), piece.length)).error) return false;
    }
    return true;
  }

  function trace(termkey: number, rcolkey: number, control: Str, ...args: Vararg[]): number {
    termkey = asInt(termkey ?? 0, 'termkey');
    rcolkey = asInt(rcolkey ?? 0, 'rcolkey');
    control = asStr(control, 'control');
    const fd = traceon & SYSPWRITE ? targets.get(termkey) : null;
    const records = traceon & RCOLWRITE ? recordsOf(rcolkey) : null;
    if (fd === undefined || Array.isArray(fd) || records === undefined) return -1;
    if (fd === null && records === null) return 0;
    const text = formatBytes(platform, control, args);
    records?.push(text);
    return fd === null || send(fd, text) ? text.length : -1;
  }

  return {
    trace,
    _trace: (control, ...args) => trace(sysp, rcol, control, ...args),
    dotrace: (flags) => (traceon |= asInt(flags, 'flags')),
    notrace: (flags) => (traceon &= ~asInt(flags, 'flags')),
    openTerminalKey: (fd, key) => targets.open(asInt(key ?? 0, 'key'), asInt(fd, 'fd')),
    openRecordKey: (key) => targets.open(asInt(key ?? 0, 'key'), []),
    closeKey: (key) => (targets.close(asInt(key, 'key')) ? 0 : -1),
    countRecords: (key) => recordsOf(asInt(key, 'key'))?.length ?? -1,
    readRecord(key, index, str) {
      index = asInt(index, 'index');
      str = asPtr(str, 'str');
      const record = recordsOf(asInt(key, 'key'))?.[index];
      if (record === undefined) return -1;
      strings.assignBytes(str, record);
      return record.length;
    },
    get _traceon() {
      return traceon;
    },
    set _traceon(value) {
      traceon = asInt(value, '_traceon');
    },
    get _sysp() {
      return sysp;
    },
    set _sysp(value) {
      sysp = asInt(value === null ? 0 : value, '_sysp');
    },
    get _rcol() {
      return rcol;
    },
    set _rcol(value) {
      rcol = asInt(value === null ? 0 : value, '_rcol');
    },
  };
}
