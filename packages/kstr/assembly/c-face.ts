// What C calls in place of the TypeScript functions of the same names. It passes a `kstr` as the address of a copy.
import { NONE, UNTERMINATED } from '../../platform-x86/assembly/blocks';
import { compare } from '../../platform-x86/assembly/compare';
import { count, find, findLast, length } from '../../platform-x86/assembly/find';
import { isAddress, isRange } from '../../platform-x86/assembly/hot';
import { search } from '../../platform-x86/assembly/search';
import * as api from './api';

// The offset of `ptr.ref`, and the size of the struct.
const START: u32 = 8;
const KSTR_SIZE: u32 = 16;

function sizeOf(text: u32): u32 {
  return load<u32>(text);
}

function startOf(text: u32): u32 {
  return load<u32>(text, START);
}

/** Whether the length is known, and the bytes are in the memory. */
function isMeasured(text: u32): bool {
  return (
    inline.always(isRange(text, KSTR_SIZE)) && sizeOf(text) !== 0 && inline.always(isRange(startOf(text), sizeOf(text)))
  );
}

function offsetBy(from: u32, position: u32): u32 {
  return position === NONE ? NONE : from + position;
}

export function kslen(text: u32): u32 {
  if (!isRange(text, KSTR_SIZE)) return api.kslen(text);
  if (sizeOf(text)) return sizeOf(text);
  const size = isAddress(startOf(text)) ? length(startOf(text)) : UNTERMINATED;
  return size === UNTERMINATED ? api.kslen(text) : size;
}

export function kscmp(a: u32, b: u32): i32 {
  if (!isMeasured(a) || !isMeasured(b)) return api.kscmp(a, b);
  const difference = compare(startOf(a), startOf(b), min(sizeOf(a), sizeOf(b)));
  return difference ? min(max(difference, -1), 1) : <i32>(sizeOf(a) > sizeOf(b)) - <i32>(sizeOf(a) < sizeOf(b));
}

export function ksfind(text: u32, needle: u32, from: u32): u32 {
  if (!isMeasured(text) || !isMeasured(needle)) return api.ksfind(text, needle, from);
  if (from >= sizeOf(text)) return NONE;
  return offsetBy(from, search(startOf(text) + from, sizeOf(text) - from, startOf(needle), sizeOf(needle)));
}

export function ksfindc(text: u32, byte: u32, from: u32): u32 {
  if (!inline.always(isMeasured(text))) return api.ksfindc(text, byte, from);
  if (from >= sizeOf(text)) return NONE;
  return offsetBy(from, inline.always(find(startOf(text) + from, sizeOf(text) - from, byte)));
}

export function ksfindlastc(text: u32, byte: u32): u32 {
  return isMeasured(text) ? findLast(startOf(text), sizeOf(text), byte) : api.ksfindlastc(text, byte);
}

export function kscountc(text: u32, byte: u32): u32 {
  return isMeasured(text) ? count(startOf(text), sizeOf(text), byte) : api.kscountc(text, byte);
}

export function kscount(text: u32, needle: u32): u32 {
  if (!isMeasured(text) || !isMeasured(needle)) return api.kscount(text, needle);
  let total: u32 = 0;
  for (let from: u32 = 0; (from = ksfind(text, needle, from)) !== NONE; from += sizeOf(needle)) total++;
  return total;
}
