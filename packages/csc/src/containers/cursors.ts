import type { Ptr } from '@undercroft/platform-x86';

/** The place of one walk through a chain. */
export interface Cursor {
  /** A node or the anchor. It is out of date while the cursor is in a group. */
  at: Ptr;
  group: Group | undefined;
}

/** Cursors that wait at the same node, and move as one. */
interface Group {
  at: Ptr;
  members: number;
  readonly serial: number;
  mergedInto: Group | undefined;
}

/**
 * Keeps walks off nodes that are being removed.
 *
 * The simple way is a list of every cursor, but nothing says when an iterator has been dropped before its end, so
 * that list would only grow. Here only the cursor that last moved is held. The others wait in groups, one for each
 * node, which count their cursors but do not point to them. So a removal moves one cursor and one group at most,
 * and dropped iterators leave one group for each node at most.
 */
export class Cursors {
  private active: Cursor | undefined = undefined;
  private groups: Map<Ptr, Group> | undefined = undefined;
  private groupsMade = 0;

  /** Brings `cursor.at` up to date, and lets the caller change it. */
  activate(cursor: Cursor): void {
    if (this.active === cursor) return;
    if (this.active !== undefined) this.joinGroup(this.active);
    this.leaveGroup(cursor);
    this.active = cursor;
  }

  /** Forgets a cursor whose walk is over. */
  close(cursor: Cursor): void {
    if (this.active === cursor) this.active = undefined;
    else this.leaveGroup(cursor);
  }

  /** Moves every cursor that is at `from`. */
  move(from: Ptr, to: Ptr): void {
    if (this.active !== undefined && this.active.at === from) this.active.at = to;
    if (this.groups !== undefined) this.moveGroup(this.groups, from, to);
  }

  private moveGroup(groups: Map<Ptr, Group>, from: Ptr, to: Ptr): void {
    let group = groups.get(from);
    if (group === undefined) return;
    const resident = groups.get(to);
    if (resident !== undefined) group = merge(group, resident);
    group.at = to;
    groups.delete(from);
    groups.set(to, group);
  }

  private joinGroup(cursor: Cursor): void {
    const { at } = cursor;
    const groups = (this.groups ??= new Map<Ptr, Group>());
    cursor.group = groups.get(at) ?? { at, members: 0, serial: this.groupsMade++, mergedInto: undefined };
    cursor.group.members++;
    groups.set(at, cursor.group);
  }

  private leaveGroup(cursor: Cursor): void {
    if (cursor.group === undefined) return;
    const group = survivorOf(cursor.group);
    cursor.at = group.at;
    cursor.group = undefined;
    if (--group.members === 0) this.groups?.delete(group.at);
  }
}

/** The older group survives, so an iterator that is kept for long never keeps later groups alive. */
function merge(first: Group, second: Group): Group {
  const [older, younger] = first.serial < second.serial ? [first, second] : [second, first];
  older.members += younger.members;
  younger.mergedInto = older;
  return older;
}

/** Follows a group's merges, and halves the path for the next cursor that follows it. */
function survivorOf(start: Group): Group {
  let group = start;
  while (group.mergedInto !== undefined) group = group.mergedInto = group.mergedInto.mergedInto ?? group.mergedInto;
  return group;
}
