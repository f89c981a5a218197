import { EISDIR, ENOENT } from '../linux/errno.js';
import { fail } from '../linux/system-error.js';
import { diskStatus, setOwner, setTimes } from './attributes.js';
import { type FileStatus, type FolderEntry, type HostFile, identityOf } from './files.js';
import { isWithin } from './paths.js';
import { type Disk, translated } from './sync-fs.js';

interface Whereabouts {
  path: string;
  isRemoved: boolean;
}

/**
 * The folders that are open. Node has no `openat`, so each must be reached by a path, which is kept true here:
 * our own renames are noted as they happen, and another's show when the path no longer leads to the same folder.
 */
export class OpenFolders {
  private readonly all = new Set<Whereabouts>();

  /** `list` reads a folder, and `check` fails if it has been moved to where the program may not go. */
  constructor(
    private readonly disk: Disk,
    private readonly list: (path: string) => FolderEntry[],
    private readonly check: (path: string) => void,
  ) {}

  /** The folder at a real path. Without its `status`, nothing is opened and only our own renames are followed. */
  open(path: string, status?: FileStatus): HostFile {
    const { disk } = this;
    const { fs, native } = disk;
    // The mark also keeps the system from giving the folder's number to another.
    const mark = status && native?.markFolder(path);
    const identity = status && identityOf(status);
    const known: Whereabouts = { path, isRemoved: false };
    this.all.add(known);

    function isAt(candidate: string | undefined): candidate is string {
      try {
        return candidate !== undefined && identityOf(fs.lstatSync(candidate)) === identity;
      } catch {
        return false;
      }
    }

    function locate(): Whereabouts {
      if (known.isRemoved || identity === undefined || isAt(known.path)) return known;
      const moved = mark === undefined ? undefined : native?.pathOf(mark);
      if (!isAt(moved)) return { path: known.path, isRemoved: true };
      known.path = moved;
      return known;
    }

    const present = (): string => {
      const { path, isRemoved } = locate();
      this.check(isRemoved ? fail(ENOENT) : path);
      return path;
    };

    function stat(): FileStatus {
      if (mark !== undefined) return translated(() => fs.fstatSync(mark));
      if (status && locate().isRemoved) return { ...status, nlink: 0 };
      return translated(() => fs.lstatSync(present()));
    }

    function sync(): void {
      if (mark === undefined || locate().isRemoved) return;
      const fd = translated(() => fs.openSync(present(), 0, 0));
      try {
        translated(() => fs.fsyncSync(fd));
      } finally {
        fs.closeSync(fd);
      }
    }

    return {
      seekable: true,
      locate,
      stat,
      sync,
      read: () => fail(EISDIR),
      list: () => this.list(present()),
      chmod: (mode) => translated(() => fs.chmodSync(present(), mode)),
      chown: (uid, gid) => setOwner(disk, present(), uid, gid),
      utimes: (times) => setTimes(disk, present(), times),
      statfs: () => diskStatus(disk, present()),
      close: () => {
        if (this.all.delete(known) && mark !== undefined) translated(() => fs.closeSync(mark));
      },
    };
  }

  /** Notes that whatever was at `path` is gone. */
  removed(path: string): void {
    for (const known of this.all) known.isRemoved ||= known.path === path;
  }

  /** Notes that a folder has been renamed. */
  moved(from: string, to: string): void {
    this.removed(to);
    for (const known of this.all) {
      const isFormerTenant = known.isRemoved && known.path === from;
      if (isWithin(known.path, from) && !isFormerTenant) known.path = to + known.path.slice(from.length);
    }
  }
}
