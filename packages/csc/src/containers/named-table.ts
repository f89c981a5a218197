import type { Ptr } from '@undercroft/platform-x86';
import type { HashTable } from './hash-table.js';

const FIRST_LOCATIONS = 4;
const ENTRIES_PER_LOCATION = 7;

/**
 * What a `CSChashTableType` stands for: a table with its name and statistics. The manual's "hash locations" are equal
 * ranges of hash values. The index goes straight to a key within its location, so their number never affects speed.
 */
export class NamedTable {
  readonly root: Ptr;
  readonly grows: boolean;
  locations: number;
  resizes = 0;
  insertions = 0;
  deletions = 0;
  collisions = 0;

  constructor(
    readonly contents: HashTable,
    readonly name: string,
    locations: number,
    readonly isProfiling: boolean,
  ) {
    this.root = contents.entries.anchor;
    this.grows = locations === 0;
    this.locations = locations || FIRST_LOCATIONS;
  }

  put(key: number, item: Ptr, size: number): boolean {
    const collides =
      this.isProfiling && !this.contents.has(key) && this.isOccupied(this.locationOf(this.contents.hash(key)));
    if (!this.contents.put(key, item, size)) return false;
    if (this.isProfiling) this.insertions++;
    if (collides) this.collisions++;
    if (this.grows && this.contents.size > this.locations * ENTRIES_PER_LOCATION) {
      this.locations *= 4;
      this.resizes++;
      this.insertions = this.deletions = this.collisions = 0;
    }
    return true;
  }

  delete(key: number): boolean {
    if (!this.contents.delete(key)) return false;
    if (this.isProfiling) this.deletions++;
    return true;
  }

  locationOf(hash: number): number {
    return Math.floor((hash >>> 0) / this.width);
  }

  private get width(): number {
    return 2 ** 32 / this.locations;
  }

  private isOccupied(location: number): boolean {
    const high = Math.min(Math.ceil((location + 1) * this.width), 2 ** 32) - 1;
    return this.contents.index.holdsBetween(Math.ceil(location * this.width), high);
  }
}
