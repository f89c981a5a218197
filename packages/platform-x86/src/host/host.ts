import type { FileTree, HostFile } from './files.js';
import type { HostServices } from './services.js';

/** What the outside world offers. */
export interface HostOffers {
  /** The program's name, then its arguments. */
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly pid: number;
  readonly parentPid?: number;
  readonly uid: number;
  readonly gid: number;
  readonly stdin: HostFile;
  readonly stdout: HostFile;
  readonly stderr: HostFile;
  readonly clock: Clock;
  /** Without it, local time is UTC unless `TZ` is set. */
  readonly timeZones?: TimeZones;
  readonly files?: FileTree;
  /** What the `posix` plugin needs. */
  readonly services?: HostServices;
  /** Facts about the machine. */
  system(): SystemFacts;
  /** Fills `bytes`, at most 65,536 of them, with randomness fit for keys. */
  random(bytes: Uint8Array<ArrayBuffer>): void;
  /** A native search for the first `byte`, giving its position or -1. The kernels hand it long inputs. */
  readonly findByte?: (bytes: Uint8Array, byte: number) => number;
  /** A native UTF-8 validator, if there is one. The kernels hand it long inputs. */
  readonly isUtf8?: (bytes: Uint8Array) => boolean;
}

/** Time, in nanoseconds. */
export interface Clock {
  /** Since 1970. */
  now(): bigint;
  /** Since any fixed moment; it never goes back. */
  monotonic(): bigint;
  /** The processor time used. Without it, `monotonic` stands in. */
  cpuTime?(): bigint;
  /** Blocks for this long. */
  sleep(nanoseconds: bigint): void;
}

/** Where C's local time comes from. A zone that is not here is looked for in the engine's `Intl`. */
export interface TimeZones {
  /** The TZif file of a zone such as `Europe/Paris`. The name is a program's, and may be any text. */
  file(name: string): Uint8Array | undefined;
  /** The machine's own zone, as a TZif file or by name. */
  local(): Uint8Array | string | undefined;
}

/** The machine that a platform runs on. */
export interface SystemFacts {
  /** The operating system, such as `Linux`. */
  readonly name: string;
  readonly release: string;
  readonly version: string;
  readonly hostname: string;
  /** The real processor, such as `x86_64`. `uname` reports the platform's own, `i686`. */
  readonly machine: string;
  /** Logical processors. */
  readonly cpuCount: number;
}
