// What C calls in place of the TypeScript functions of the same names.
import { UNTERMINATED } from '../../platform-x86/assembly/blocks';
import { compare } from '../../platform-x86/assembly/compare';
import { find, findLast } from '../../platform-x86/assembly/find';
import { copy, isAddress, isRange, slotOf } from '../../platform-x86/assembly/hot';
import { span } from '../../platform-x86/assembly/sets';
import * as api from './api';

// A STRING points at its maximum, its length, and then that maximum of bytes.
const LENGTH: u32 = 4;
const TEXT: u32 = 8;

function maxOf(str: u32): u32 {
  return load<u32>(str);
}

function lengthOf(str: u32): u32 {
  return load<u32>(str, LENGTH);
}

/** Whether the header is sound, and the room that it claims is in the memory, with a byte to spare. */
function isString(str: u32): bool {
  if (!inline.always(isRange(str, TEXT))) return false;
  return <i32>maxOf(str) >= 0 && lengthOf(str) <= maxOf(str) && inline.always(isRange(str, TEXT + maxOf(str) + 1));
}

/** Keeps the first `kept` bytes of `str`, and adds as many of the `size` at `from` as fit. */
function put(str: u32, kept: u32, from: u32, size: u32): u32 {
  const added = min(size, maxOf(str) - kept);
  inline.always(copy(str + TEXT + kept, from, added));
  store<u32>(str, kept + added, LENGTH);
  return str;
}

/** The leading bytes from `offset` that are, or are not, in `charset`; `UNTERMINATED` if anything is unusual. */
function spanFrom(str: u32, offset: u32, charset: u32, members: bool): u32 {
  if (!isString(str) || !isAddress(charset) || offset > lengthOf(str)) return UNTERMINATED;
  return span(str + TEXT + offset, lengthOf(str) - offset, charset, slotOf(charset), members);
}

export function sstrlen(str: u32): u32 {
  return inline.always(isString(str)) ? lengthOf(str) : api.sstrlen(str);
}

export function sstrmax(str: u32): u32 {
  return isString(str) ? maxOf(str) : api.sstrmax(str);
}

export function selemnt(str: u32, pos: u32): u32 {
  if (!inline.always(isString(str))) return api.selemnt(str, pos);
  return pos < lengthOf(str) ? str + TEXT + pos : 0;
}

export function sstrpos(str: u32, chr: u32): u32 {
  return isString(str) ? find(str + TEXT, lengthOf(str), chr) : api.sstrpos(str, chr);
}

export function sstrrpos(str: u32, chr: u32): u32 {
  return isString(str) ? findLast(str + TEXT, lengthOf(str), chr) : api.sstrrpos(str, chr);
}

export function sindex(str: u32, chr: u32): u32 {
  return selemnt(str, sstrpos(str, chr));
}

export function srindex(str: u32, chr: u32): u32 {
  return selemnt(str, sstrrpos(str, chr));
}

export function sstrspn(str: u32, charset: u32): u32 {
  const size = spanFrom(str, 0, charset, true);
  return size === UNTERMINATED ? api.sstrspn(str, charset) : size;
}

export function sstrcspn(str: u32, charset: u32): u32 {
  const size = spanFrom(str, 0, charset, false);
  return size === UNTERMINATED ? api.sstrcspn(str, charset) : size;
}

export function sstrpbrk(str: u32, charset: u32): u32 {
  return selemnt(str, sstrcspn(str, charset));
}

export function sstrncmp(s: u32, t: u32, most: i32): i32 {
  if (!isString(s) || !isString(t)) return api.sstrncmp(s, t, most);
  return compare(s + TEXT, t + TEXT, min(min(lengthOf(s), lengthOf(t)), <u32>max(most, 0)));
}

export function sstrcmp(s: u32, t: u32): i32 {
  if (!isString(s) || !isString(t)) return api.sstrcmp(s, t);
  return lengthOf(s) === lengthOf(t) ? compare(s + TEXT, t + TEXT, lengthOf(s)) : -1;
}

export function szero(str: u32): void {
  if (isString(str)) store<u32>(str, 0, LENGTH);
  else api.szero(str);
}

export function sstrapc(dst: u32, c: u32): void {
  if (!inline.always(isString(dst))) {
    api.sstrapc(dst, c);
  } else if (lengthOf(dst) < maxOf(dst)) {
    store<u8>(dst + TEXT + lengthOf(dst), c);
    store<u32>(dst, lengthOf(dst) + 1, LENGTH);
  }
}

export function sstrcat(dst: u32, src: u32): u32 {
  return isString(dst) && isString(src) ? put(dst, lengthOf(dst), src + TEXT, lengthOf(src)) : api.sstrcat(dst, src);
}

export function sstrcpy(dst: u32, src: u32): u32 {
  return isString(dst) && isString(src) ? put(dst, 0, src + TEXT, lengthOf(src)) : api.sstrcpy(dst, src);
}

export function substr(dst: u32, src: u32, pos: u32, len: u32): u32 {
  if (!isString(dst) || !isString(src)) return api.substr(dst, src, pos, len);
  // Taken as unsigned, a negative position or length is too large.
  const fits = pos <= lengthOf(src) && len <= min(lengthOf(src) - pos, maxOf(dst));
  return fits ? put(dst, 0, src + TEXT + pos, len) : dst;
}

export function sstrtok(src: u32, offset: u32, charset: u32, token: u32): u32 {
  const size = inline.always(isString(token)) ? inline.always(spanFrom(src, offset, charset, false)) : UNTERMINATED;
  if (size === UNTERMINATED) return api.sstrtok(src, offset, charset, token);
  inline.always(put(token, 0, src + TEXT + offset, size));
  return size;
}
