import { invariant, PageLists, widened } from './tables.js';

/** Eight bins for each doubling of length, up to the 2^20 pages of a full address space. */
const BINS = 160;

/** How many runs of about the right length are tried before a longer one is split. */
const CLOSE_TRIES = 4;

function binOf(length: number): number {
  if (length < 16) return length;
  const shift = 28 - Math.clz32(length);
  return shift * 8 + (length >>> shift);
}

/**
 * The runs of free pages, merged with their neighbours and binned by length. Units are pages.
 * The run at the very end is in no bin, and is used last: while it stays whole, growing the memory extends it.
 */
export class FreeRuns {
  /** Free pages in all runs. */
  total = 0;
  /** A run's length, at its first page and at its last; 0 at every other page. */
  private lengths = new Int32Array(0);
  private covered = 0;
  private readonly bins = new PageLists(BINS);
  private readonly occupied = new Int32Array(BINS / 32);

  /** Makes room for pages below `pageCount`. */
  cover(pageCount: number): void {
    const { covered } = this;
    if (pageCount <= covered) return;
    const last = this.lengthAt(covered - 1);
    if (last > 0) this.remove(covered - last);
    this.lengths = widened(this.lengths, pageCount);
    this.bins.cover(pageCount);
    this.covered = pageCount;
    if (last > 0) this.insert(covered - last, last);
  }

  /** The length of the run that starts or ends at `page`, or 0. */
  lengthAt(page: number): number {
    return page > 0 && page < this.covered ? this.lengths[page] : 0;
  }

  /** Adds pages, and returns the first page of the run that they are now part of. */
  add(first: number, length: number): number {
    const before = this.lengthAt(first - 1);
    const after = this.lengthAt(first + length);
    if (before > 0) this.remove(first - before);
    if (after > 0) this.remove(first + length);
    this.insert(first - before, before + length + after);
    return first - before;
  }

  /** The first page of a run of at least `length` pages, or 0. */
  find(length: number): number {
    const own = binOf(length);
    const close = this.fitIn(own, length, CLOSE_TRIES);
    if (close !== 0) return close;
    for (let bin = own + 1; bin < BINS; bin = (bin | 31) + 1) {
      const bits = this.occupied[bin >> 5] >>> (bin & 31);
      if (bits !== 0) return this.bins.first(bin + 31 - Math.clz32(bits & -bits));
    }
    const last = this.lengthAt(this.covered - 1);
    // Only a walk can find any other fit. The alternative is to grow.
    return last >= length ? this.covered - last : this.fitIn(own, length, this.total);
  }

  /** Takes `length` pages from `first` on, out of the run that starts at `run`. */
  take(run: number, first: number, length: number): void {
    const end = run + this.lengths[run];
    this.remove(run);
    if (first > run) this.insert(run, first - run);
    if (first + length < end) this.insert(first + length, end - first - length);
  }

  /** Checks the bins against `isFree`, the owner's record of each page. */
  validate(isFree: (page: number) => boolean): void {
    const last = this.lengthAt(this.covered - 1);
    const runs = last > 0 ? [this.covered - last] : [];
    let total = 0;
    for (let bin = 0; bin < BINS; bin++) {
      const marked = ((this.occupied[bin >> 5] >>> (bin & 31)) & 1) === 1;
      invariant(marked === (this.bins.first(bin) !== 0), 'a bin disagrees with its bit');
      for (const run of this.bins.members(bin)) {
        invariant(binOf(this.lengths[run]) === bin, 'a free run is in the wrong bin');
        runs.push(run);
      }
    }
    for (const run of runs) {
      const length = this.lengths[run];
      invariant(this.lengths[run + length - 1] === length, 'a free run is mislabelled');
      invariant(!isFree(run - 1) && !isFree(run + length), 'free runs are not merged');
      for (let page = run; page < run + length; page++) invariant(isFree(page), 'a free run holds a used page');
      total += length;
    }
    invariant(total === this.total, 'free pages are miscounted');
  }

  private fitIn(bin: number, length: number, tries: number): number {
    for (let run = this.bins.first(bin); run !== 0 && tries > 0; run = this.bins.next(run), tries--) {
      if (this.lengths[run] >= length) return run;
    }
    return 0;
  }

  private insert(run: number, length: number): void {
    this.lengths[run] = this.lengths[run + length - 1] = length;
    this.total += length;
    if (run + length === this.covered) return;
    const bin = binOf(length);
    this.bins.push(bin, run);
    this.occupied[bin >> 5] |= 1 << (bin & 31);
  }

  private remove(run: number): void {
    const length = this.lengths[run];
    this.lengths[run] = this.lengths[run + length - 1] = 0;
    this.total -= length;
    if (run + length === this.covered) return;
    const bin = binOf(length);
    this.bins.remove(bin, run);
    if (this.bins.first(bin) === 0) this.occupied[bin >> 5] &= ~(1 << (bin & 31));
  }
}
