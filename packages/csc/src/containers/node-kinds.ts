import { definePlugin, type Ptr } from '@undercroft/platform-x86';

export const NO_NODE = 0;
export const HASH_ENTRY = 1;
export const LIST_NODE = 2;
/** A tree node that is its user's to join, break and delete. */
export const LOOSE_NODE = 3;
/** A tree node that belongs to a balanced tree. */
export const BALANCED_NODE = 4;

/** Which kind of node starts at each address. It is outside the address space, so a dead node is never read. */
export class NodeKinds {
  private byGranule = new Uint8Array(0);
  /** Its length, which V8 reads faster from a field. */
  private granules = 0;

  at(node: Ptr): number {
    const granule = node >>> 4;
    return granule * 16 === node && granule < this.granules ? this.byGranule[granule] : NO_NODE;
  }

  mark(node: Ptr, kind: number): void {
    const granule = node >>> 4;
    if (granule >= this.granules) this.widen(granule);
    this.byGranule[granule] = kind;
  }

  private widen(granule: number): void {
    const wider = new Uint8Array(Math.min(granule * 2 + 4096, 2 ** 28));
    wider.set(this.byGranule);
    this.byGranule = wider;
    this.granules = wider.length;
  }
}

/** The one table that all of a platform's containers share. */
export const nodeKinds = /* @__PURE__ */ definePlugin({ name: 'csc nodes', setup: () => ({ kinds: new NodeKinds() }) });
