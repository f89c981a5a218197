/** A `KEY` is a `short`, and 0 is none, so that an unset one is wrong. */
const LAST_KEY = 0x7fff;
const ALL_TAKEN = -1;

/** The open keys, and what each leads to. */
export class KeyTable<Target> {
  private readonly targets = new Map<number, Target>();
  /** A bit for each key, set while it is taken, so that the search for a free one passes 32 at a step. */
  private readonly taken = new Int32Array((LAST_KEY + 1) / 32).fill(1, 0, 1);
  /** No word of `taken` before this one has a free key. */
  private firstOpenWord = 0;

  get(key: number): Target | undefined {
    return this.targets.get(key);
  }

  /** Opens `wanted`, or for 0 the lowest free key, and returns it; -1 if it is taken or is no key. */
  open(wanted: number, target: Target): number {
    const key = wanted || this.lowestFree();
    if (key < 0 || key > LAST_KEY || this.targets.has(key)) return -1;
    this.targets.set(key, target);
    this.taken[key >> 5] |= 1 << (key & 31);
    return key;
  }

  /** Returns whether `key` was open. */
  close(key: number): boolean {
    if (!this.targets.delete(key)) return false;
    this.taken[key >> 5] &= ~(1 << (key & 31));
    this.firstOpenWord = Math.min(this.firstOpenWord, key >> 5);
    return true;
  }

  private lowestFree(): number {
    const { taken } = this;
    while (taken[this.firstOpenWord] === ALL_TAKEN) this.firstOpenWord++;
    if (this.firstOpenWord === taken.length) return -1;
    const free = ~taken[this.firstOpenWord];
    return this.firstOpenWord * 32 + 31 - Math.clz32(free & -free);
  }
}
