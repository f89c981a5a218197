import {
  decodeName,
  EEXIST,
  encodeName,
  ENAMETOOLONG,
  ENOENT,
  ENOSYS,
  type Ptr,
  SEEK_END,
  stdio,
  type Str,
  SYS_fcntl64,
  SYS_mkdir,
  SYS_umask,
} from '@undercroft/platform-x86';
import { F_RDLCK, F_SETLK64, F_UNLCK, F_WRLCK, flock64, posix } from '@undercroft/platform-x86/posix';
import {
  decodeByteText,
  fromByteText,
  readByteText,
  scratchByteText,
  toByteText,
  writeByteText,
} from '../support/byte-text.js';
import type { Context } from '../support/context.js';
import { reporting } from '../support/handles.js';

/** Region locks and paths. A function that returns a string puts it on `memList`, and gives NULL on failure. */
export interface FileFunctions {
  /** Takes a shared lock on `length` bytes (0 for all that follow) without waiting. Returns 0, or -1 with `errno` set. */
  CSCfileReadLock(fd: number, offset: number | bigint, whence: number, length: number | bigint): number;
  /** Like `CSCfileReadLock`, for an exclusive lock. */
  CSCfileWriteLock(fd: number, offset: number | bigint, whence: number, length: number | bigint): number;
  /** Releases a region. Returns 0, or -1 with `errno` set. */
  CSCfileUnlock(fd: number, offset: number | bigint, whence: number, length: number | bigint): number;
  /** `$HOME`, or else the folder in the password database. A longer path than `pathSize` allows has no NUL within it. */
  CSCfileGetHomeDir(pathSize: number, memList: Ptr, memTag: number): Ptr;
  /** Like `CSCfileGetHomeDir`, for a named user, from the password database. */
  CSCfileGetUserHomeDir(userName: Str, pathSize: number, memList: Ptr, memTag: number): Ptr;
  /** A copy of what follows the last slash. A pointer to a path with no slash is returned as it is. */
  CSCfileBaseName(path: Str, memList: Ptr, memTag: number): Ptr;
  /** A copy of what comes before the last slash; NULL if there is none. */
  CSCfilePathName(path: Str, memList: Ptr, memTag: number): Ptr;
  /** Expands a leading `~` or `~user`, and `$NAME`, `${NAME}` and `$(NAME)`. It must fit in `pathMax` bytes with its NUL. */
  CSCfileExpandPath(path: Str, pathMax: number, memList: Ptr, memTag: number): Ptr;
  /** Expands a path, makes its missing folders, and opens it for writing with `mask` as the umask. Returns a `FILE *`. */
  CSCfileOpen(path: Str, mask: number, pathMax: number, memList: Ptr, memTag: number): Ptr;
}

const FOLDER_MODE = 0o755;

/** Replaces each `${NAME}`, `$(NAME)` and `$NAME` with what `valueOf` gives for it. */
function substitute(text: string, valueOf: (name: string) => string): string {
  // With these, a bracket that is never closed costs no search to the end of the text.
  const lastClose = { '}': text.lastIndexOf('}'), ')': text.lastIndexOf(')') };
  const start = /\$(?:([{(])|(\w+))/g;
  let result = '';
  let done = 0;
  for (let match; (match = start.exec(text)) !== null;) {
    const [, bracket, bare] = match;
    let name = bare;
    if (bracket) {
      const closer = bracket === '{' ? '}' : ')';
      if (lastClose[closer] < start.lastIndex) continue;
      name = text.slice(start.lastIndex, text.indexOf(closer, start.lastIndex));
      start.lastIndex += name.length + 1;
    }
    result += text.slice(done, match.index) + valueOf(name);
    done = start.lastIndex;
  }
  return result + text.slice(done);
}

export function fileFunctions(context: Context): FileFunctions {
  const { platform, memory, memLists } = context;
  const os = platform.use(posix);
  const io = platform.use(stdio);

  function locker(l_type: number, action: string): FileFunctions['CSCfileUnlock'] {
    return reporting((fd, offset, whence, length) => {
      // `l_whence` has 16 bits, so 65536 would be stored as SEEK_SET. Any illegal value becomes -1, for EINVAL.
      const l_whence = whence >>> 0 > SEEK_END ? -1 : whence;
      const region = { l_type, l_whence, l_start: BigInt(offset), l_len: BigInt(length) };
      const { error } = platform.scratch((scratch) =>
        platform.syscall(SYS_fcntl64, fd, F_SETLK64, scratch.struct(flock64, region)),
      );
      if (error === 0) return 0;
      const cause = error === ENOSYS ? os.whyUnavailable('locks') : undefined;
      context.explain(`can't ${action} descriptor ${fd}`, error, cause);
      return -1;
    }, -1);
  }

  function variable(name: string): string {
    const { env } = platform.host;
    const key = decodeName(fromByteText(name));
    return Object.hasOwn(env, key) ? toByteText(encodeName(env[key] ?? '')) : '';
  }

  /** A user's home folder, or without a name the program's own user's. */
  function homeOf(name?: string): string | undefined {
    const fromEnvironment = name === undefined ? variable('HOME') : '';
    if (fromEnvironment !== '') return fromEnvironment;
    const user = os.lookupUser(name && decodeByteText(name));
    if (user) return readByteText(platform, user.home);
    const who = name === undefined ? `user ${platform.host.uid}` : JSON.stringify(decodeByteText(name));
    context.explain(`can't find the home folder of ${who}`, 0, os.whyUnavailable('users') ?? 'no such user');
    return undefined;
  }

  function expand(path: Str, pathMax: number): string | undefined {
    if (path === 0) return undefined;
    const text = readByteText(platform, path);
    const [tilde = '', user] = /^~([^/]+)?/.exec(text) ?? [];
    const home = tilde === '' ? '' : homeOf(user);
    if (home === undefined) return undefined;
    const expanded = home + substitute(text.slice(tilde.length), variable);
    if (expanded.length < pathMax >>> 0) return expanded;
    context.explain(`the expanded path needs ${expanded.length + 1} bytes, but pathMax is ${pathMax}`, ENAMETOOLONG);
    return undefined;
  }

  /** Copies what `produce` gives to a block with room for at least `capacity` bytes and a NUL. */
  const keep = memLists.guard(({ contents }, tag: number, capacity: number, produce: () => string | undefined) => {
    const text = produce();
    const size = Math.min(Math.max(capacity, text?.length ?? 0) + 1, 0xffffffff);
    return text === undefined ? 0 : writeByteText(memory, contents.alloc(size, tag), text);
  }, 0);

  function keepHome(name: string | undefined, pathSize: number, memList: Ptr, tag: number): Ptr {
    return pathSize === 0 ? 0 : keep(memList, tag, pathSize, () => homeOf(name)?.slice(0, pathSize));
  }

  /** Makes each folder on the way to a file, and returns the errno of the innermost. */
  function makeFolders(path: string): number {
    let error = ENOENT;
    for (let slash = path.indexOf('/', 1); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      const folder = path.slice(0, slash);
      const made = platform.scratch((scratch) =>
        platform.syscall(SYS_mkdir, scratchByteText(scratch, folder), FOLDER_MODE),
      );
      // A folder that is missing because an outer one could not be made keeps that one's reason.
      if (made.error !== ENOENT) error = made.error === EEXIST ? 0 : made.error;
    }
    return error;
  }

  function create(path: string): Ptr {
    return platform.scratch((scratch) => {
      const [name, errorOut] = [scratchByteText(scratch, path), scratch.cell()];
      let stream = io.fopen(name, 'w', errorOut);
      if (stream === 0 && memory.getI32(errorOut) === ENOENT) {
        memory.setI32(errorOut, makeFolders(path));
        if (memory.getI32(errorOut) === 0) stream = io.fopen(name, 'w', errorOut);
      }
      if (stream === 0)
        context.explain(`can't create ${JSON.stringify(decodeByteText(path))}`, memory.getI32(errorOut));
      return stream;
    });
  }

  const open = memLists.guard((_list, path: Str, mask: number, pathMax: number) => {
    const expanded = expand(path, pathMax);
    if (expanded === undefined) return 0;
    const oldMask = platform.syscall(SYS_umask, mask | 0).ret;
    try {
      return create(expanded);
    } finally {
      platform.syscall(SYS_umask, oldMask);
    }
  }, 0);

  const unchanged = memLists.guard((_list, path: Ptr) => path, 0);

  return {
    CSCfileReadLock: locker(F_RDLCK, 'read-lock'),
    CSCfileWriteLock: locker(F_WRLCK, 'write-lock'),
    CSCfileUnlock: locker(F_UNLCK, 'unlock'),
    CSCfileGetHomeDir: (pathSize, memList, memTag) => keepHome(undefined, pathSize >>> 0, memList, memTag),
    CSCfileGetUserHomeDir: (userName, pathSize, memList, memTag) =>
      userName === 0 ? 0 : keepHome(readByteText(platform, userName), pathSize >>> 0, memList, memTag),
    CSCfileBaseName(path, memList, memTag) {
      if (path === 0) return 0;
      const text = readByteText(platform, path);
      if (typeof path === 'number' && !text.includes('/')) return unchanged(memList, path);
      return keep(memList, memTag, 0, () => text.slice(text.lastIndexOf('/') + 1));
    },
    CSCfilePathName(path, memList, memTag) {
      const text = path === 0 ? '' : readByteText(platform, path);
      return text.includes('/') ? keep(memList, memTag, 0, () => text.slice(0, text.lastIndexOf('/'))) : 0;
    },
    CSCfileExpandPath: (path, pathMax, memList, memTag) =>
      keep(memList, memTag, pathMax >>> 0, () => expand(path, pathMax)),
    CSCfileOpen: (path, mask, pathMax, memList) => open(memList, path, mask, pathMax),
  };
}
