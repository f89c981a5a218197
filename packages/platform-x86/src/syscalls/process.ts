import { ProcessExit } from '../errors.js';
import type { Host, HostFile } from '../host/host.js';
import { EBADF, EINVAL, EMFILE, ENOSYS } from '../linux/errno.js';
import { O_RDONLY, O_WRONLY, OPEN_MAX } from '../linux/flags.js';
import { fail, SystemError } from '../linux/system-error.js';

/** What a shell reports for a program that `SIGPIPE` ended. */
const BROKEN_PIPE_STATUS = 141;

/** One opening of a file. Duplicated descriptors share it. */
export interface OpenFile {
  readonly file: HostFile;
  /** The access mode, `O_APPEND` and `O_NONBLOCK`. */
  flags: number;
  /** In bytes; in a folder, in entries. */
  position: number;
}

/** The points at which the `posix` plugin extends the built-in calls. Each may throw a `SystemError`. */
export interface ProcessHooks {
  /** Runs one read or write of `open`, and may wait first or try again. */
  transfer(open: OpenFile, writing: boolean, attempt: () => number): number;
  /** Sleeps, and returns the nanoseconds that were left if it was interrupted. */
  sleep(nanoseconds: bigint): bigint;
  /** A write found no reader. If this returns, the write fails with `EPIPE`. */
  brokenPipe(open: OpenFile): void;
  /** Serves a command of `fcntl64` that is not built in. */
  fcntl(open: OpenFile, command: number, argument: number): number;
}

/** What a kernel keeps for a process: descriptors, the current folder and the mask. */
export class Process {
  cwd: string;
  umask: number;
  /** @internal */
  hooks: ProcessHooks;
  /** @internal */
  readonly closeOnExec = new Set<number>();
  private readonly table: (OpenFile | undefined)[] = [];

  /** @internal */
  constructor(host: Host) {
    this.cwd = host.files?.cwd ?? '/';
    this.umask = host.files?.umask ?? 0o022;
    this.hooks = {
      transfer: (_open, _writing, attempt) => attempt(),
      sleep(nanoseconds) {
        host.clock.sleep(nanoseconds);
        return 0n;
      },
      brokenPipe({ file }) {
        if (file === host.stdout || file === host.stderr) throw new ProcessExit(BROKEN_PIPE_STATUS);
      },
      fcntl: (_open, command) => fail(isLockCommand(command) ? ENOSYS : EINVAL),
    };
    this.add(host.stdin, O_RDONLY);
    this.add(host.stdout, O_WRONLY);
    this.add(host.stderr, O_WRONLY);
  }

  /** Gives `file` the lowest free descriptor, and returns that. Throws a `SystemError` if none is free. */
  add(file: HostFile, flags: number): number {
    return this.assign(this.lowestFree(), { file, flags, position: 0 });
  }

  /** What a descriptor refers to. Throws a `SystemError` if it is not open. */
  get(fd: number): OpenFile {
    return this.table[fd] ?? fail(EBADF);
  }

  /** The descriptors that are open, in order. */
  descriptors(): number[] {
    return this.table.flatMap((open, fd) => (open ? [fd] : []));
  }

  /** @internal Closes every descriptor, and so drops every lock. The real standard streams stay open for others. */
  closeAll(): void {
    for (const fd of this.descriptors()) this.discard(fd);
  }

  /** @internal */
  lowestFree(fd = 0): number {
    while (this.table[fd]) fd++;
    return fd < OPEN_MAX ? fd : fail(EMFILE);
  }

  /** @internal */
  assign(fd: number, open: OpenFile): number {
    if (this.table[fd]) this.discard(fd);
    this.table[fd] = open;
    return fd;
  }

  /** @internal */
  close(fd: number): void {
    const open = this.get(fd);
    this.table[fd] = undefined;
    this.closeOnExec.delete(fd);
    if (!this.table.includes(open)) open.file.close?.();
  }

  /** Closes where there is nobody to tell of a failure. */
  private discard(fd: number): void {
    try {
      this.close(fd);
    } catch (error) {
      if (!(error instanceof SystemError)) throw error;
    }
  }
}

/** `F_GETLK`, `F_SETLK`, `F_SETLKW`, and their 64-bit forms. */
export function isLockCommand(command: number): boolean {
  return (command >= 5 && command <= 7) || (command >= 12 && command <= 14);
}
