// What the libraries' hot functions share. Each takes the ordinary case, and leaves any other to its TypeScript
// twin before it has changed anything, so that NULL arguments and faults are dealt with in one place.
import { roomAt } from './blocks';
import { lowestAddress, slots } from './globals';
import { slotFor } from './sets';

/** Whether `ptr` is in the memory, and not NULL. */
export function isAddress(ptr: u32): bool {
  return ptr - lowestAddress < roomAt(lowestAddress);
}

export function isRange(ptr: u32, size: u32): bool {
  return inline.always(isAddress(ptr)) && size <= roomAt(ptr);
}

export function slotOf(set: u32): u32 {
  return slotFor(set, slots);
}

/** Copies between ranges that may overlap. V8 makes `memory.copy` a call into C, which a short copy does not repay. */
export function copy(to: u32, from: u32, size: u32): void {
  // The first and the last part may overlap each other, and both are read before either is written.
  if (size > 32) {
    memory.copy(to, from, size);
  } else if (size >= 16) {
    const last = v128.load(from + size - 16);
    v128.store(to, v128.load(from));
    v128.store(to + size - 16, last);
  } else if (size >= 8) {
    inline.always(copyEnds<u64>(to, from, size));
  } else if (size >= 4) {
    inline.always(copyEnds<u32>(to, from, size));
  } else if (size) {
    const middle = load<u8>(from + (size >> 1));
    inline.always(copyEnds<u8>(to, from, size));
    store<u8>(to + (size >> 1), middle);
  }
}

function copyEnds<Part>(to: u32, from: u32, size: u32): void {
  const last = load<Part>(from + size - sizeof<Part>());
  store<Part>(to, load<Part>(from));
  store<Part>(to + size - sizeof<Part>(), last);
}
