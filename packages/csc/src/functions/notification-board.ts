import type { Ptr } from '@undercroft/platform-x86';
import type { CSCgenFnType } from '../types.js';

interface Client {
  readonly name: string;
  readonly call: CSCgenFnType;
  readonly runFlag: Ptr;
  readonly tag: number;
  readonly data: Ptr;
}

class Notification {
  posts = 0;
  private readonly tags = new Set<number>();
  private sorted: readonly Client[] = [];
  private unsorted: Client[] = [];

  constructor(
    readonly name: string,
    readonly onError: CSCgenFnType | null,
    /** An older one of the same name, which comes back when this one is deleted. */
    readonly hidden: Notification | undefined,
  ) {}

  /** Lowest tag first. A later registration leaves the array as it is. */
  get clients(): readonly Client[] {
    if (this.unsorted.length > 0) {
      this.sorted = this.sorted.concat(this.unsorted).sort((a, b) => a.tag - b.tag);
      this.unsorted = [];
    }
    return this.sorted;
  }

  /** Adds a client, unless its tag is in use. */
  register(client: Client): boolean {
    if (this.tags.has(client.tag)) return false;
    this.tags.add(client.tag);
    this.unsorted.push(client);
    return true;
  }
}

/** Notifications by name. They hold functions and nothing that C can see, so they are not in the address space. */
export class NotificationBoard implements Iterable<Notification>, Disposable {
  private readonly all = new Set<Notification>();
  private readonly newest = new Map<string, Notification>();

  add(name: string, onError: CSCgenFnType | null): void {
    const notification = new Notification(name, onError, this.newest.get(name));
    this.all.add(notification);
    this.newest.set(name, notification);
  }

  get(name: string): Notification | undefined {
    return this.newest.get(name);
  }

  holds(notification: Notification): boolean {
    return this.all.has(notification);
  }

  delete(name: string): boolean {
    const notification = this.newest.get(name);
    if (notification === undefined) return false;
    if (notification.hidden) this.newest.set(name, notification.hidden);
    else this.newest.delete(name);
    return this.all.delete(notification);
  }

  /** Oldest first. */
  [Symbol.iterator](): Iterator<Notification> {
    return this.all.values();
  }

  [Symbol.dispose](): void {
    this.all.clear();
    this.newest.clear();
  }
}
