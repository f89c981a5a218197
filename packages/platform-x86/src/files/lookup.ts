import {
  AT_EMPTY_PATH,
  AT_FDCWD,
  AT_SYMLINK_NOFOLLOW,
  decodeName,
  ENAMETOOLONG,
  ENOENT,
  ENOTDIR,
  failCall,
  type FileStatus,
  type HostFile,
  type HostFileSystem,
  isType,
  O_DIRECTORY,
  O_PATH,
  PAGE_SIZE,
  PATH_MAX,
  type Platform,
  type Ptr,
  S_IFREG,
  SystemError,
  X_OK,
} from '../core.js';
import { type Device, deviceAt } from './devices.js';

/** The first name of a relative path that is not `.`, and what follows it. */
const FIRST_NAME = /^(?:\.(?:\/+|$))*([^/]*)(.*)$/s;

/** The result of `work`, or `undefined` if it fails as a system call does. */
export function unlessFailing<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof SystemError) return undefined;
    throw error;
  }
}

/** Turns a folder's descriptor and a name in the caller's memory into the absolute path that the host wants. */
export class Lookup {
  /** The paths of folders that cannot say where they are, as a host's own may not. */
  private readonly openedAs = new WeakMap<HostFile, string>();
  /** Folders that a user's `open` took from another path, so that where they are is not what the program calls them. */
  private readonly redirected = new WeakSet<HostFile>();

  constructor(
    private readonly platform: Platform,
    readonly files: HostFileSystem,
    /** Whether a user has replaced the `open` of the host's files. */
    readonly hasOwnOpen: boolean,
  ) {
    const { process } = platform;
    if (files.followFolder) this.hold(files.followFolder(files.cwd));
    platform.onDispose(() => (process.cwd = `${process.cwd}`));
    process.extend(() => ({ statusAt: (folder, name, flags) => this.status(folder, name, flags) }));
  }

  /** A path as the caller spelled it. */
  name(ptr: Ptr): string {
    const { memory, syscalls } = this.platform;
    let size = 0;
    for (; ; size++) {
      if (size === PATH_MAX) failCall(ENAMETOOLONG);
      if (size === 0 || (ptr + size) % PAGE_SIZE === 0) syscalls.caller.checked(ptr + size, 1);
      if (memory.getU8(ptr + size) === 0) break;
    }
    return decodeName(memory.readBytes(ptr, size));
  }

  /** The absolute path of the name at `ptr`, from the folder that `fd` refers to now. */
  path(fd: number, ptr: Ptr): string {
    return this.resolve(fd, this.name(ptr) || failCall(ENOENT));
  }

  /** With `AT_EMPTY_PATH` and no name, the open file itself; else the path. */
  target(fd: number, ptr: Ptr, flags: number): HostFile | string {
    if (!(flags & AT_EMPTY_PATH) || this.name(ptr) !== '') return this.path(fd, ptr);
    return (fd | 0) === AT_FDCWD ? this.resolve(fd, '.') : this.platform.process.get(fd).file;
  }

  /** The device at a path, unless the host's files have an ordinary file in its place, as a test's may. */
  device(path: string): Device | undefined {
    const device = deviceAt(this.platform, path);
    const own = device && unlessFailing(() => this.files.stat(path, false));
    return isType(own, S_IFREG) ? undefined : device;
  }

  /** The status of what `target` gave. */
  statusOf(target: HostFile | string, flags: number): FileStatus {
    if (typeof target !== 'string') return target.stat();
    return this.device(target)?.file.stat() ?? this.files.stat(target, !(flags & AT_SYMLINK_NOFOLLOW));
  }

  /** Makes the folder at an absolute path the current one. */
  enter(path: string): void {
    // The slash makes anything but a folder fail.
    const real = this.files.realpath(`${path}/`);
    this.files.access(real, X_OK);
    const open = (): HostFile => this.files.open(real, O_DIRECTORY | O_PATH, 0);
    // A user's `open` may refuse folders. The current one is then held by its name.
    const folder = this.hasOwnOpen ? unlessFailing(open) : open();
    if (!folder) return void (this.platform.process.cwd = real);
    this.noteFolder(folder, real);
    this.hold(folder);
  }

  /** Notes the path by which a folder has just been opened. */
  noteFolder(folder: HostFile, path: string): void {
    this.openedAs.set(folder, path);
    const place = this.hasOwnOpen && folder.locate?.().path;
    if (!place) return;
    // Where it is serves as its path only if that leads back to it through the user's `open`.
    const again = unlessFailing(() => this.files.open(place, O_DIRECTORY | O_PATH, 0));
    if (again?.locate?.().path !== place) this.redirected.add(folder);
    again?.close?.();
  }

  /** Makes an open folder the current one. */
  hold(folder: HostFile): void {
    const { process } = this.platform;
    const { path } = this.whereabouts(folder);
    process.retain(folder);
    process.cwd = path;
    if (this.redirected.has(folder)) process.release(folder);
    else process.folder = folder;
  }

  private status(fd: number, ptr: Ptr, flags: number): FileStatus {
    // A folder that has been removed has no path, but still has a status.
    const folder = /^\.(\/+\.?)*$/.test(this.name(ptr)) && this.folderAt(fd);
    if (folder && this.whereabouts(folder).isRemoved) return folder.stat();
    return this.statusOf(this.target(fd, ptr, flags), flags);
  }

  private folderAt(fd: number): HostFile | undefined {
    const { process } = this.platform;
    return (fd | 0) === AT_FDCWD ? process.folder : process.get(fd).file;
  }

  private whereabouts(folder: HostFile): { path: string; isRemoved: boolean } {
    const place = this.redirected.has(folder) ? undefined : folder.locate?.();
    return place ?? { path: this.openedAs.get(folder) ?? failCall(ENOTDIR), isRemoved: false };
  }

  private resolve(fd: number, name: string): string {
    if (name.startsWith('/')) return name;
    const folder = this.folderAt(fd);
    if (!folder) return `${this.platform.process.cwd}/${name}`;
    const { path, isRemoved } = this.whereabouts(folder);
    if (!isRemoved) return `${path === '/' ? '' : path}/${name}`;
    // Another folder may have its name by now. Only the way up is left.
    const [, first, rest] = FIRST_NAME.exec(name) as string[];
    return first === '..' ? `${path.slice(0, path.lastIndexOf('/'))}/.${rest}` : failCall(ENOENT);
  }
}
