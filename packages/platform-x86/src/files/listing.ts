import {
  dirent64,
  EINVAL,
  encodeName,
  ENOTDIR,
  failCall,
  type FolderEntry,
  type OpenFile,
  type Platform,
  SYS_getdents64,
} from '../core.js';

/** `getdents64`. */
export function defineListing({ syscalls, process, memory }: Platform): void {
  /** A listing is taken when reading starts, so that removing entries on the way skips none. */
  const listings = new WeakMap<OpenFile, FolderEntry[]>();
  syscalls.define(SYS_getdents64, 'getdents64 int ptr uint', (fd, ptr, size) => {
    const open = process.get(fd);
    const entries = (open.position > 0 ? listings.get(open) : undefined) ?? open.file.list?.() ?? failCall(ENOTDIR);
    listings.set(open, entries);
    syscalls.caller.checked(ptr, size);
    let used = 0;
    for (; open.position < entries.length; open.position++) {
      // C libraries skip an entry whose number is 0.
      const { name, mode, ino = 1, exact } = entries[open.position];
      const bytes = encodeName(`${name}\0`);
      const d_reclen = (dirent64.offsets.d_name + bytes.length + 7) & ~7;
      if (used + d_reclen > size) return used || failCall(EINVAL);
      const head = { d_ino: exact?.ino ?? BigInt(ino), d_off: BigInt(open.position + 1), d_reclen, d_type: mode >> 12 };
      syscalls.caller.store(dirent64, ptr + used, head);
      memory.writeBytes(ptr + used + dirent64.offsets.d_name, bytes);
      used += d_reclen;
    }
    return used;
  });
}
