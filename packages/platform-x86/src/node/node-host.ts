import { Buffer, isUtf8 } from 'node:buffer';
import { randomFillSync } from 'node:crypto';
import nodeFs from 'node:fs';
import os from 'node:os';
import { realClock } from '../host/clocks.js';
import { fileSystem } from '../host/file-system.js';
import type { Clock, Host, HostFileSystem } from '../host/host.js';
import type { SyncFs } from '../host/sync-fs.js';
import { nativeServices } from './services.js';
import { honourUncaughtExit, standardStream } from './standard-streams.js';

/** Options of `nodeHost`. */
export interface NodeHostOptions {
  /** The folder in which the program starts. No path leaves it, except into `dirs`. The default is no limit. */
  readonly root?: string;
  /** More folders that the program may use, under their real names. Without `root`, the current folder is the root. */
  readonly dirs?: readonly string[];
  /** Where files come from. The default is `node:fs`; in any other, the current folder is `/`. */
  readonly fs?: SyncFs;
  /** `false` refuses sockets and the look-up of hosts, with `EACCES`. */
  readonly network?: boolean;
  /** The IPv4 address that a socket gets when it asks for all of them, such as `127.0.0.1`. */
  readonly bindAddress?: string;
  /** The program's name, then its arguments. The default is the script's. */
  readonly args?: readonly string[];
  /** The default is the process's. */
  readonly env?: Host['env'];
}

function nodeFiles({ fs = nodeFs, root, dirs }: NodeHostOptions): HostFileSystem {
  const isNative = fs.openSync === nodeFs.openSync;
  const absolute = (path: string): string => {
    if (path === '') throw new TypeError('the name of a folder cannot be empty');
    return path.startsWith('/') ? path : `${isNative ? process.cwd() : ''}/${path}`;
  };
  const cwd = absolute(root ?? '.');
  const granted = root !== undefined || dirs ? [cwd, ...(dirs ?? []).map(absolute)] : undefined;
  return fileSystem(fs, { cwd, granted, isNative, umask: isNative ? process.umask() : undefined });
}

function nodeClock(): Clock {
  return {
    ...realClock(),
    monotonic: () => process.hrtime.bigint(),
    cpuTime() {
      const { user, system } = process.cpuUsage();
      return BigInt(user + system) * 1000n;
    },
  };
}

/** The real world: the process's streams, arguments and environment, files, and the services of `posix`. */
export function nodeHost(options: NodeHostOptions = {}): Host {
  const clock = nodeClock();
  honourUncaughtExit();
  return {
    args: options.args ?? [process.argv[1] ?? process.argv0, ...process.argv.slice(2)],
    env: options.env ?? process.env,
    pid: process.pid,
    uid: process.getuid?.() ?? 0,
    gid: process.getgid?.() ?? 0,
    stdin: standardStream(0, clock),
    stdout: standardStream(1, clock),
    stderr: standardStream(2, clock),
    clock,
    files: nodeFiles(options),
    services: nativeServices(options),
    system: () => ({
      name: os.type(),
      release: os.release(),
      version: os.version(),
      hostname: os.hostname(),
      machine: os.machine(),
      cpuCount: os.availableParallelism(),
    }),
    random: (bytes) => void randomFillSync(bytes),
    findByte: (bytes, byte) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).indexOf(byte),
    isUtf8,
  };
}
