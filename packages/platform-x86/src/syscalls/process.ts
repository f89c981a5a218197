import { asCallback, asInt, asNumber, asText, wrongType } from '../arguments.js';
import { checkSize, ProcessExit } from '../errors.js';
import type { HostFile } from '../host/files.js';
import type { HostOffers } from '../host/host.js';
import { EBADF, EINVAL, EMFILE, ENODEV, ENOSYS } from '../linux/errno.js';
import { O_CLOEXEC, O_RDONLY, O_WRONLY, OPEN_MAX } from '../linux/flags.js';
import { fail, SystemError } from '../linux/system-error.js';
import type { Registrar } from '../registrar.js';
import type { OpenFile, ProcessHooks } from './hooks.js';

/** What a shell reports for a program that `SIGPIPE` ended. */
const BROKEN_PIPE_STATUS = 141;

/** `F_GETLK`, `F_SETLK`, `F_SETLKW` and their 64-bit forms, which need the `posix` plugin. */
const LOCK_COMMANDS = [5, 6, 7, 12, 13, 14];

function checkFile(file: HostFile): void {
  if (typeof file?.stat !== 'function') throw wrongType('file', 'a HostFile', file);
}

/** What Linux keeps for a process: descriptors, the current folder and the mask. */
export class Process {
  umask: number;
  /** The current folder, where it is held open so that it can be followed when it moves. */
  folder: HostFile | undefined = undefined;
  /** @internal */
  readonly closeOnExec = new Set<number>();
  /** @internal */
  maxDescriptors = OPEN_MAX;
  private currentHooks: ProcessHooks;
  private path: string;
  private readonly table: (OpenFile | undefined)[] = [];
  /** For each file, how many descriptors and others keep it open. */
  private readonly holders = new Map<HostFile, number>();

  /** @internal */
  constructor(
    host: HostOffers,
    private readonly registrar: Registrar,
  ) {
    this.path = host.files?.cwd ?? '/';
    this.umask = host.files?.umask ?? 0o022;
    this.currentHooks = {
      transfer: (_open, _writing, attempt) => attempt(),
      sleep(nanoseconds) {
        host.clock.sleep(nanoseconds);
        return 0n;
      },
      brokenPipe: ({ file }) => {
        if (file === host.stdout || file === host.stderr) this.exit(BROKEN_PIPE_STATUS);
      },
      fcntl: (_open, command) => fail(LOCK_COMMANDS.includes(command) ? ENOSYS : EINVAL),
      statusAt: () => fail(ENOSYS),
      mapFile: () => fail(ENODEV),
      mapping() {},
      exiting() {},
    };
    this.add(host.stdin, O_RDONLY);
    this.add(host.stdout, O_WRONLY);
    this.add(host.stderr, O_WRONLY);
  }

  /** The path of the current folder. Once it is assigned, the folder is held by that name alone. */
  get cwd(): string {
    return this.folder?.locate?.().path ?? this.path;
  }

  set cwd(path: string) {
    const { folder } = this;
    this.path = asText(path, 'cwd');
    this.folder = undefined;
    if (folder) this.release(folder);
  }

  /** The hooks as they stand, for a system call that shares the built-in ones' behaviour. */
  get hooks(): ProcessHooks {
    return this.currentHooks;
  }

  /** Replaces some hooks. `change` gets those in force, for the new ones to pass on what is not theirs. */
  extend(change: (before: ProcessHooks) => Partial<ProcessHooks>): void {
    const before = this.currentHooks;
    // A later plugin may hold on to these hooks, so they are taken back by making them pass everything on.
    let own = asCallback(change, 'change')(before);
    const names = Object.keys(own) as (keyof ProcessHooks)[];
    const passOn =
      (name: keyof ProcessHooks) =>
      (...args: never[]): unknown =>
        ((name in own ? own : before) as Record<string, (...args: never[]) => unknown>)[name](...args);
    this.currentHooks = { ...before, ...Object.fromEntries(names.map((name) => [name, passOn(name)])) };
    this.registrar.undoWith(() => (own = {}));
  }

  /** Gives `file` the lowest free descriptor, and returns that. Throws a `SystemError` if none is free. */
  add(file: HostFile, flags: number): number {
    checkFile(file);
    checkSize(flags, 'flags');
    return this.assign(this.lowestFree(), { file, flags: flags & ~O_CLOEXEC, position: 0 }, flags);
  }

  /** What a descriptor refers to. Throws a `SystemError` if it is not open. */
  get(fd: number): OpenFile {
    return this.table[asNumber(fd, 'fd')] ?? fail(EBADF);
  }

  /** The descriptors that are open, in order. */
  descriptors(): number[] {
    return this.table.flatMap((open, fd) => (open ? [fd] : []));
  }

  /** The lowest free descriptor from `fd` up. Throws a `SystemError` if there is none, so call it before the work. */
  lowestFree(fd = 0): number {
    checkSize(fd, 'fd');
    while (this.table[fd]) fd++;
    return fd < this.maxDescriptors ? fd : fail(EMFILE);
  }

  /** Frees a descriptor, and closes its file unless something else holds that. */
  close(fd: number): void {
    const { file } = this.get(fd);
    this.table[fd] = undefined;
    this.closeOnExec.delete(fd);
    this.release(file);
  }

  /** Keeps a file open, whatever becomes of its descriptors, until the matching `release`. */
  retain(file: HostFile): void {
    checkFile(file);
    this.holders.set(file, (this.holders.get(file) ?? 0) + 1);
  }

  /** Ends one `retain`. The last one closes the file. */
  release(file: HostFile): void {
    checkFile(file);
    const left = (this.holders.get(file) ?? 1) - 1;
    if (left > 0) return void this.holders.set(file, left);
    this.holders.delete(file);
    file.close?.();
  }

  /** Ends the program, as the `exit` call does. */
  exit(status: number): never {
    const exit = new ProcessExit(asInt(status, 'status') & 0xff);
    this.hooks.exiting();
    throw exit;
  }

  /** @internal */
  assign(fd: number, open: OpenFile, flags = 0): number {
    this.retain(open.file);
    try {
      if (this.table[fd]) this.close(fd);
    } catch (error) {
      // Linux's `dup2` does not tell of a failure to close what it replaces.
      if (!(error instanceof SystemError)) throw error;
    }
    this.table[fd] = open;
    if (flags & O_CLOEXEC) this.closeOnExec.add(fd);
    return fd;
  }
}
