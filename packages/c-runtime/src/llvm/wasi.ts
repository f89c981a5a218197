// As much of WASI preview 1 as LLVM's tools use. What they write stays in memory, so a failed run changes nothing.
import { randomFillSync } from 'node:crypto';
import type { Disk } from './disk.js';
import { decodeName, nameBytes } from './names.js';
import { Contents, type Node, type OpenFile } from './open-file.js';

/** How a tool ended, and what it made. */
export interface Outcome {
  readonly status: number;
  readonly stdout: Uint8Array;
  readonly stderr: Uint8Array;
  /** The files that it wrote, by path. */
  readonly written: ReadonlyMap<string, Uint8Array>;
  /** What stopped it, if it did not exit. */
  readonly crash?: string;
}

const Errno = { EACCES: 2, EBADF: 8, EEXIST: 20, EIO: 29, EISDIR: 31, ELOOP: 32, ENOENT: 44, ENOSYS: 52, ESPIPE: 70 };
const EINVAL = 28;
const FileType = { stream: 2, folder: 3, file: 4 };
const Open = { create: 1, exclusive: 4, truncate: 8 };
const RIGHT_TO_WRITE = 64n;
const ROOT_FD = 3;

class Exit extends Error {
  constructor(readonly status: number) {
    super();
  }
}

/** Runs a WASI command to its end. An error of `disk` that is no system error stops it, and is thrown on. */
export function runCommand(
  module: WebAssembly.Module,
  args: readonly string[],
  disk: Disk,
  environment: readonly string[] = [],
): Outcome {
  return new Command(args, disk, environment).run(module);
}

class Command {
  private memory!: WebAssembly.Memory;
  private readonly written = new Map<string, Node>();
  private readonly inodes = new Map<string, number>();
  private readonly streams = [0, 1, 2].map(() => ({ inode: 0, contents: new Contents(), isStream: true }));
  private readonly open: (OpenFile | undefined)[] = [...this.streams, { inode: 0 }].map((node) => ({
    node,
    position: 0,
  }));

  constructor(
    private readonly args: readonly string[],
    private readonly disk: Disk,
    private readonly environment: readonly string[],
  ) {}

  run(module: WebAssembly.Module): Outcome {
    const calls = { ...this.processCalls(), ...this.descriptorCalls(), ...this.pathCalls() };
    const imports = new Proxy(calls, { get: (_, name: string) => withErrno(calls[name]) });
    const { exports } = new WebAssembly.Instance(module, { wasi_snapshot_preview1: imports });
    this.memory = exports.memory as WebAssembly.Memory;
    try {
      (exports._start as () => void)();
      return this.outcome(0);
    } catch (error) {
      if (error instanceof Exit) return this.outcome(error.status);
      if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
      return { ...this.outcome(1), crash: error.message };
    }
  }

  private outcome(status: number): Outcome {
    const [, stdout, stderr] = this.streams.map(({ contents }) => contents.bytes);
    const written = new Map([...this.written].map(([path, { contents }]) => [path, (contents as Contents).bytes]));
    return { status, stdout, stderr, written };
  }

  private processCalls(): Calls {
    return {
      ...this.stringCalls('args', this.args),
      ...this.stringCalls('environ', this.environment),
      clock_time_get: (_clock: number, _precision: bigint, time: number) =>
        this.setLong(time, BigInt(Date.now()) * 1_000_000n),
      random_get: (at: number, size: number) => void randomFillSync(this.bytes(at, size)),
      proc_exit: (status: number) => {
        throw new Exit(status);
      },
    };
  }

  private stringCalls(name: 'args' | 'environ', texts: readonly string[]): Calls {
    const strings = texts.map((text) => nameBytes(`${text}\0`));
    return {
      [`${name}_sizes_get`]: (count: number, size: number) => {
        this.setWord(count, strings.length);
        this.setWord(size, Buffer.concat(strings).length);
      },
      [`${name}_get`]: (pointers: number, at: number) => {
        for (const [i, string] of strings.entries()) {
          this.setWord(pointers + 4 * i, at);
          this.bytes(at, string.length).set(string);
          at += string.length;
        }
      },
    };
  }

  private descriptorCalls(): Calls {
    return {
      fd_prestat_get: (fd: number, prestat: number) => {
        if (fd !== ROOT_FD) return Errno.EBADF;
        this.setWord(prestat, 0);
        return this.setWord(prestat + 4, '/'.length);
      },
      fd_prestat_dir_name: (_fd: number, name: number) => this.bytes(name, 1).set(Buffer.from('/')),
      fd_close: (fd: number) => void (this.open[fd] = undefined),
      fd_fdstat_get: (fd: number, status: number) => {
        // The type, no flags, and every right. The right to seek tells a stream from a terminal.
        this.bytes(status, 24).fill(0xff).fill(0, 0, 8)[0] = typeOf(this.file(fd).node);
      },
      fd_filestat_get: (fd: number, status: number) => this.describe(this.file(fd).node, status),
      fd_filestat_set_size: (fd: number, size: bigint) => this.contents(fd).resize(Number(size)),
      fd_filestat_set_times: () => 0,
      fd_readdir: (_fd: number, _at: number, _size: number, _cookie: bigint, used: number) => this.setWord(used, 0),
      fd_seek: (fd: number, offset: bigint, whence: number, result: number) => {
        const file = this.file(fd);
        if (file.node.isStream) return Errno.ESPIPE;
        file.position = [0, file.position, this.contents(fd).size][whence] + Number(offset);
        return this.setLong(result, file.position);
      },
      fd_read: (fd: number, vectors: number, count: number, done: number) => {
        const file = this.file(fd);
        file.position += this.read(fd, this.buffers(vectors, count), file.position, done);
      },
      fd_pread: (fd: number, vectors: number, count: number, offset: bigint, done: number) =>
        void this.read(fd, this.buffers(vectors, count), Number(offset), done),
      fd_write: (fd: number, vectors: number, count: number, done: number) => {
        const file = this.file(fd);
        const start = file.position;
        for (const buffer of this.buffers(vectors, count)) {
          this.contents(fd).write(buffer, file.position);
          file.position += buffer.length;
        }
        this.setWord(done, file.position - start);
      },
    };
  }

  private pathCalls(): Calls {
    return {
      path_filestat_get: (_fd: number, _flags: number, name: number, length: number, status: number) => {
        const node = this.find(this.path(name, length));
        return node ? this.describe(node, status) : Errno.ENOENT;
      },
      path_open: (...args: [number, number, number, number, number, bigint, bigint, number, number]) => {
        const [, , name, length, flags, rights, , , fd] = args;
        const path = this.path(name, length);
        if (flags & Open.exclusive && this.written.has(path)) return Errno.EEXIST;
        const isNew =
          flags & Open.truncate || ((flags & Open.create || rights & RIGHT_TO_WRITE) && !this.written.has(path));
        if (isNew) this.written.set(path, { inode: this.inodeOf(`new ${this.inodes.size}`), contents: new Contents() });
        const node = this.find(path);
        return node ? this.setWord(fd, this.open.push({ node, position: 0 }) - 1) : Errno.ENOENT;
      },
      path_readlink: () => EINVAL,
      path_rename: (_fd: number, name: number, length: number, _toFd: number, toName: number, toLength: number) => {
        const node = this.written.get(this.path(name, length));
        if (!node) return Errno.ENOENT;
        this.written.delete(this.path(name, length));
        return void this.written.set(this.path(toName, toLength), node);
      },
      path_unlink_file: (_fd: number, name: number, length: number) =>
        void this.written.delete(this.path(name, length)),
    };
  }

  private find(path: string): Node | undefined {
    const entry = this.written.has(path) ? undefined : this.disk(path);
    if (!entry) return this.written.get(path);
    return { inode: this.inodeOf(entry.id), contents: entry.bytes && new Contents(entry.bytes) };
  }

  private inodeOf(id: string): number {
    if (!this.inodes.has(id)) this.inodes.set(id, this.inodes.size + 1);
    return this.inodes.get(id) as number;
  }

  private file(fd: number): OpenFile {
    return this.open[fd] ?? fail('EBADF');
  }

  private contents(fd: number): Contents {
    return this.file(fd).node.contents ?? fail('EISDIR');
  }

  private read(fd: number, buffers: readonly Uint8Array[], start: number, done: number): number {
    let size = 0;
    for (const buffer of buffers) {
      const part = this.contents(fd).bytes.subarray(start + size, start + size + buffer.length);
      buffer.set(part);
      size += part.length;
    }
    this.setWord(done, size);
    return size;
  }

  /** Fills a `filestat`: device, inode, type, links, size and three times. */
  private describe(node: Node, at: number): void {
    const size = node.isStream ? 0 : (node.contents?.size ?? 0);
    [1, node.inode, typeOf(node), 1, size, 0, 0, 0].forEach((field, i) => this.setLong(at + 8 * i, field));
  }

  private buffers(vectors: number, count: number): Uint8Array[] {
    const words = new Uint32Array(this.memory.buffer, vectors >>> 0, 2 * count);
    return Array.from({ length: count }, (_, i) => this.bytes(words[2 * i], words[2 * i + 1]));
  }

  /** Every path comes relative to the root, which is the one preopened folder. */
  private path(at: number, length: number): string {
    return `/${decodeName(this.bytes(at, length))}`;
  }

  private bytes(at: number, size: number): Buffer {
    return Buffer.from(this.memory.buffer, at >>> 0, size >>> 0);
  }

  private setWord(at: number, value: number): void {
    this.bytes(at, 4).writeUInt32LE(value);
  }

  private setLong(at: number, value: number | bigint): void {
    this.bytes(at, 8).writeBigInt64LE(BigInt(value));
  }
}

/** System calls by name. Each gives an errno, or nothing if it succeeds. */
type Calls = Record<string, (...args: never[]) => unknown>;

function withErrno(call: Calls[string] = () => Errno.ENOSYS): (...args: never[]) => unknown {
  return (...args) => {
    try {
      return call(...args) ?? 0;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === undefined || !/^E[A-Z]+$/.test(code)) throw error;
      return Errno[code as keyof typeof Errno] ?? Errno.EIO;
    }
  };
}

function fail(code: keyof typeof Errno): never {
  throw Object.assign(new Error(code), { code });
}

function typeOf({ isStream, contents }: Node): number {
  return isStream ? FileType.stream : contents ? FileType.file : FileType.folder;
}
