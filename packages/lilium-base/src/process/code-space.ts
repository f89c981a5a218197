import { asCallback, type Memory, type Ptr } from '@undercroft/platform-x86';

/** A function that can be given a code address. */
export type Code = (...words: number[]) => unknown;

/** Where a thread stands while it is inside a system call. Resuming here returns from that call. */
export const SYSCALL_RETURN_ADDRESS = 0xf000_0000;

const SPACING = 16;
const FIRST_ADDRESS = SYSCALL_RETURN_ADDRESS + SPACING;
const LAST_ADDRESS = 2 ** 32 - SPACING;

/** This many addresses are kept for good, and each later one at least until this many more have been made. */
const KEPT_ADDRESSES = 1024;
/** A collection reads the whole memory, so the next one waits for a new address for every so many bytes of it. */
const SCANNED_BYTES_PER_ADDRESS = 4096;

/**
 * Addresses for functions, so that a function pointer fits a word. They lie above any index of a C function.
 *
 * An address is a number, which JavaScript's collector cannot follow, and a `WeakRef` frees nothing until the program
 * yields. So this collects for itself: it lets go of a function whose address is old and is stored nowhere.
 */
export class CodeSpace {
  /** Finds the functions of a C program, whose pointers are indices in its own table. */
  foreign: ((address: Ptr) => Code | undefined) | undefined = undefined;
  private readonly byAddress = new Map<Ptr, Code>();
  private readonly addresses = new WeakMap<Code, Ptr>();
  private readonly permanent = new Set<Ptr>();
  /** The addresses that were made or used since the last collection. */
  private recent = new Set<Ptr>();
  private next = FIRST_ADDRESS;
  private untilCollection = KEPT_ADDRESSES;

  constructor(
    private readonly memory: Memory,
    /** Each lists words or functions that the system holds outside the memory. */
    readonly holders: (() => Iterable<Ptr | Code | null>)[],
  ) {}

  /** A function has one address, until that lapses. */
  addressOf(code: Code | null): Ptr {
    if (code === null) return 0;
    const address = this.addresses.get(asCallback(code, 'code')) ?? this.add(code);
    this.recent.add(address);
    return address;
  }

  /** `addressOf`, for a call's result. C may keep that in a WebAssembly local, where no collection can see it. */
  handOut(code: Code | null): Ptr {
    const address = this.addressOf(code);
    if (this.foreign && address >= FIRST_ADDRESS) this.permanent.add(address);
    return address;
  }

  /** The function at an address, if it is executable. */
  at(address: Ptr): Code | undefined {
    if (address >= SYSCALL_RETURN_ADDRESS) {
      const code = this.byAddress.get(address);
      if (code) this.recent.add(address);
      return code;
    }
    const code = address === 0 ? undefined : this.foreign?.(address);
    if (!code) return undefined;
    this.addresses.set(asCallback(code, "the code resolver's result"), address);
    return code;
  }

  /** A lapsed address comes round again only after 2^24 others, so a stale one is noticed. */
  private freeAddress(): Ptr {
    for (let tries = 0; tries < 2 ** 24; tries++) {
      const address = this.next;
      this.next = address === LAST_ADDRESS ? FIRST_ADDRESS : address + SPACING;
      if (!this.byAddress.has(address)) return address;
    }
    throw new RangeError('every code address is in use');
  }

  private add(code: Code): Ptr {
    const isPermanent = this.permanent.size < KEPT_ADDRESSES;
    if (!isPermanent && --this.untilCollection === 0) this.collect();
    const address = this.freeAddress();
    if (isPermanent) this.permanent.add(address);
    this.byAddress.set(address, code);
    this.addresses.set(code, address);
    return address;
  }

  private collect(): void {
    const { byAddress, recent: kept } = this;
    const keep = (word: Ptr | undefined): void => {
      if (word !== undefined && byAddress.has(word)) kept.add(word);
    };
    let looked = 0;
    for (const list of this.holders) {
      for (const held of list()) {
        looked++;
        if (held) keep(typeof held === 'function' ? this.addresses.get(held) : held);
      }
    }
    forEachStoredAddress(this.memory, keep);
    for (const [address, code] of byAddress) {
      if (kept.has(address) || this.permanent.has(address)) continue;
      byAddress.delete(address);
      this.addresses.delete(code);
    }
    this.recent = new Set();
    // The wait grows with the work, so that the cost for each address stays constant.
    const scanned = Math.ceil(this.memory.size / SCANNED_BYTES_PER_ADDRESS);
    this.untilCollection = Math.max(KEPT_ADDRESSES, scanned, (byAddress.size + looked) >> 3);
  }
}

/** Visits each word of the memory, aligned or not, that is as high as a code address. */
function forEachStoredAddress({ wasm }: Memory, visit: (word: Ptr) => void): void {
  // Checked mode would refuse to read what lies between the blocks.
  const bytes = new Uint8Array(wasm.buffer);
  const words = new DataView(wasm.buffer);
  const topByte = SYSCALL_RETURN_ADDRESS >>> 24;
  for (let at = 3; at < bytes.length; at++) {
    if (bytes[at] >= topByte && bytes[at - 3] % SPACING === 0) visit(words.getUint32(at - 3, true));
  }
}
