// Loops call these for each byte, where a call into JavaScript would cost many times the work.
import { flipByte } from '../../platform-x86/assembly/case';

function within(c: u32, first: u32, last: u32): bool {
  return c - first <= last - first;
}

export function tolower(c: u32): u32 {
  return flipByte(c, 0x41);
}

export function toupper(c: u32): u32 {
  return flipByte(c, 0x61);
}

export function iscntrl(c: u32): bool {
  return !within(c, 0x20, 0x7e);
}

export function isgraph(c: u32): bool {
  return within(c, 0x21, 0x7e);
}

export function ispunct(c: u32): bool {
  return isgraph(c) && !within(c, 0x30, 0x39) && !within(tolower(c), 0x61, 0x7a);
}

export function labs(x: i32): i32 {
  return x < 0 ? -x : x;
}
