import { checkSize, OutOfMemory } from '../errors.js';
import type { Ptr } from '../types.js';
import { PAGE_SIZE } from './page-source.js';
import type { Pages } from './pages.js';

/** Storage that lasts as long as the platform, as a C library's static variables do. */
export class Statics {
  private next = 0;
  private end = 0;

  constructor(private readonly pages: Pages) {}

  alloc(size: number): Ptr {
    checkSize(size);
    const rounded = Math.ceil(Math.max(size, 1) / 16) * 16;
    if (this.next + rounded > this.end) {
      const start = this.pages.allocZeroed(size);
      if (start === 0) throw new OutOfMemory(size, 'static storage');
      this.next = start;
      this.end = start + Math.ceil(rounded / PAGE_SIZE) * PAGE_SIZE;
    }
    this.next += rounded;
    return this.next - rounded;
  }
}
