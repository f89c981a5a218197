import type { Memory, Ptr } from '@undercroft/platform-x86';

/** A link that was overwritten, and the node that it led to before. */
interface Change {
  readonly link: Ptr;
  readonly before: Ptr;
  next: Change | undefined;
}

/** A tree's links as they were at one moment. */
export class Snapshot {
  private overwritten: Map<Ptr, Ptr> | undefined = undefined;

  constructor(
    private readonly memory: Memory,
    private lastSeen: Change,
  ) {}

  /** The node that `link` led to. */
  getU32(link: Ptr): Ptr {
    if (this.lastSeen.next !== undefined) this.catchUp();
    return this.overwritten?.get(link) ?? this.memory.getU32(link);
  }

  private catchUp(): void {
    const overwritten = (this.overwritten ??= new Map<Ptr, Ptr>());
    for (let change = this.lastSeen.next; change !== undefined; change = change.next) {
      if (!overwritten.has(change.link)) overwritten.set(change.link, change.before);
      this.lastSeen = change;
    }
  }
}

/**
 * Lets a walk see a tree as it was when the walk began, since a rotation would make it repeat or miss nodes.
 * Each change points to the next, and only the latest is held here. So the earlier ones live just as long as a
 * snapshot that has yet to read them, and an iterator that is dropped before its end leaves nothing behind.
 */
export class LinkHistory {
  private latest: Change = { link: 0, before: 0, next: undefined };
  private snapshots = 0;

  constructor(private readonly memory: Memory) {}

  /** Makes `link` lead to `node`. */
  setLink(link: Ptr, node: Ptr): void {
    if (this.snapshots > 0) this.record(link);
    this.memory.setU32(link, node);
  }

  openSnapshot(): Snapshot {
    this.snapshots++;
    return new Snapshot(this.memory, this.latest);
  }

  /** Once every snapshot is closed, changes are no longer recorded. */
  closeSnapshot(): void {
    this.snapshots--;
  }

  private record(link: Ptr): void {
    const change = { link, before: this.memory.getU32(link), next: undefined };
    this.latest.next = change;
    this.latest = change;
  }
}
