import { Buffer, isUtf8 } from 'node:buffer';
import { randomFillSync } from 'node:crypto';
import nodeFs from 'node:fs';
import os from 'node:os';
import { asFlag, asText, checkOptions } from '../arguments.js';
import { withCalls } from '../files/plugin.js';
import { realClock } from '../host/clocks.js';
import { fileSystem } from '../host/file-system.js';
import type { Clock } from '../host/host.js';
import { checkFs, checkHostOptions, checkTexts } from '../host/options.js';
import type { Disk, SyncFs } from '../host/sync-fs.js';
import type { Host, HostFileSystem } from '../plugins/contract.js';
import { LibcLoader } from './libc.js';
import { processArguments, processEnvironment, processFolder } from './names.js';
import { nativeDisk } from './native-disk.js';
import { nativeServices } from './services.js';
import { honourUncaughtExit, standardStream } from './standard-streams.js';
import { machineTimeZones } from './time-zones.js';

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
  /** Lets the program run shell commands, which `root`, `dirs` and `network` do not confine. The default is `false`. */
  readonly exec?: boolean;
  /** The program's name, then its arguments. The default is the script's. */
  readonly args?: readonly string[];
  /** The default is the process's. */
  readonly env?: Host['env'];
}

function nodeFiles(disk: Disk, { root, dirs }: NodeHostOptions): HostFileSystem {
  const absolute = (path: string): string => {
    if (path === '') throw new TypeError('the name of a folder cannot be empty');
    return path.startsWith('/') ? path : `${disk.native ? processFolder() : ''}/${path}`;
  };
  const cwd = absolute(asText(root ?? '.', 'root'));
  const granted = root !== undefined || dirs ? [cwd, ...(dirs ?? []).map(absolute)] : undefined;
  return withCalls(fileSystem(disk, { cwd, granted, umask: disk.native && process.umask() }));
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
  checkOptions(options, ['root', 'dirs', 'fs', 'network', 'bindAddress', 'exec', 'args', 'env']);
  checkHostOptions(options);
  checkTexts(options.dirs, 'dirs');
  const { fs = nodeFs, network = true, bindAddress = '0.0.0.0' } = options;
  const clock = nodeClock();
  const loader = new LibcLoader();
  const real = nativeDisk(nodeFs, loader, clock);
  const isReal = checkFs(fs).openSync === nodeFs.openSync;
  const exec = asFlag(options.exec, 'exec');
  if (exec && !isReal) throw new TypeError('exec needs the real files: another process cannot see those of this fs');
  honourUncaughtExit();
  return {
    args: options.args ?? processArguments(),
    env: options.env ?? processEnvironment(),
    pid: process.pid,
    parentPid: process.ppid,
    uid: process.getuid?.() ?? 0,
    gid: process.getgid?.() ?? 0,
    stdin: standardStream(0, real, loader, clock),
    stdout: standardStream(1, real, loader, clock),
    stderr: standardStream(2, real, loader, clock),
    clock,
    timeZones: machineTimeZones(),
    files: nodeFiles(fs === nodeFs ? real : isReal ? nativeDisk(fs, loader, clock) : { fs }, options),
    services: nativeServices(loader, {
      network: asFlag(network, 'network'),
      bindAddress: asText(bindAddress, 'bindAddress'),
      exec,
    }),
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
