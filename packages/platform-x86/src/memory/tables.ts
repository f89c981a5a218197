type Table = Uint8Array | Uint16Array | Int32Array;

/** `table` if it has `length` entries, else a copy with room to spare. */
export function widened<T extends Table>(table: T, length: number): T {
  if (length <= table.length) return table;
  const wider = new (table.constructor as new (length: number) => T)(
    Math.max(length + (length >> 2), table.length * 2),
  );
  wider.set(table);
  return wider;
}

/** Numbered doubly linked lists of pages. Page 0 is never a member, so 0 ends a list. */
export class PageLists {
  private readonly heads: Int32Array;
  private nexts = new Int32Array(0);
  private previous = new Int32Array(0);

  constructor(count: number) {
    this.heads = new Int32Array(count);
  }

  /** Makes room for pages below `pageCount`. */
  cover(pageCount: number): void {
    this.nexts = widened(this.nexts, pageCount);
    this.previous = widened(this.previous, pageCount);
  }

  first(list: number): number {
    return this.heads[list];
  }

  next(page: number): number {
    return this.nexts[page];
  }

  push(list: number, page: number): void {
    const head = this.heads[list];
    this.nexts[page] = head;
    this.previous[page] = 0;
    this.previous[head] = page;
    this.heads[list] = page;
  }

  remove(list: number, page: number): void {
    const next = this.nexts[page];
    const previous = this.previous[page];
    this.previous[next] = previous;
    if (previous === 0) this.heads[list] = next;
    else this.nexts[previous] = next;
  }

  *members(list: number): Generator<number> {
    for (let page = this.heads[list]; page !== 0; page = this.nexts[page]) yield page;
  }
}

/** For validators: throws unless an invariant of an allocator's own records holds. */
export function invariant(holds: boolean, what: string): void {
  if (!holds) throw new Error(`the allocator's records are inconsistent: ${what}`);
}
