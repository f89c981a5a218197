import { NONE, UNTERMINATED } from '../../platform-x86/assembly/blocks';
import { BOTH_UNFINISHED, compareStrings } from '../../platform-x86/assembly/compare';
import { findInString, findLast, length } from '../../platform-x86/assembly/find';
import { isAddress, slotOf } from '../../platform-x86/assembly/hot';
import { searchString } from '../../platform-x86/assembly/search';
import { spanBack, spanString } from '../../platform-x86/assembly/sets';
import * as api from './api';

/** A string's length, or `UNTERMINATED` if it is at all unusual. */
export function measure(text: u32): u32 {
  return isAddress(text) ? length(text) : UNTERMINATED;
}

function span(text: u32, set: u32, members: bool): u32 {
  return isAddress(text) && isAddress(set) ? spanString(text, set, slotOf(set), members) : UNTERMINATED;
}

function order(a: u32, b: u32, foldCase: bool): i32 {
  return isAddress(a) && isAddress(b) ? inline.always(compareStrings(a, b, foldCase)) : BOTH_UNFINISHED;
}

function addressOf(text: u32, position: u32): u32 {
  return position === NONE ? 0 : text + position;
}

export function strpos(text: u32, c: u32): u32 {
  const at = isAddress(text) ? inline.always(findInString(text, c)) : UNTERMINATED;
  return at === UNTERMINATED ? api.strpos(text, c) : at;
}

export function strchr(text: u32, c: u32): u32 {
  return addressOf(text, inline.always(strpos(text, c)));
}

export function strrpos(text: u32, c: u32): u32 {
  const size = measure(text);
  return size === UNTERMINATED ? api.strrpos(text, c) : findLast(text, size + 1, c);
}

export function strrchr(text: u32, c: u32): u32 {
  return addressOf(text, strrpos(text, c));
}

export function strspn(text: u32, accept: u32): u32 {
  const size = inline.always(span(text, accept, true));
  return size === UNTERMINATED ? api.strspn(text, accept) : size;
}

export function strcspn(text: u32, reject: u32): u32 {
  const size = inline.always(span(text, reject, false));
  return size === UNTERMINATED ? api.strcspn(text, reject) : size;
}

export function strpbrk(text: u32, accept: u32): u32 {
  const size = inline.always(span(text, accept, false));
  if (size === UNTERMINATED) return api.strpbrk(text, accept);
  return load<u8>(text + size) ? text + size : 0;
}

export function strrpbrk(text: u32, accept: u32): u32 {
  const size = isAddress(accept) ? measure(text) : UNTERMINATED;
  const after = size === UNTERMINATED ? size : spanBack(text, size, accept, slotOf(accept), false);
  return after === UNTERMINATED ? api.strrpbrk(text, accept) : addressOf(text, size - 1 - after);
}

export function strstr(text: u32, needle: u32): u32 {
  const at = isAddress(text) && isAddress(needle) ? searchString(text, needle) : UNTERMINATED;
  return at === UNTERMINATED ? api.strstr(text, needle) : addressOf(text, at);
}

export function streq(a: u32, b: u32): u32 {
  const difference = inline.always(order(a, b, false));
  return difference === BOTH_UNFINISHED ? api.streq(a, b) : <u32>(difference === 0);
}

export function strcasecmp(a: u32, b: u32): i32 {
  const difference = inline.always(order(a, b, true));
  return difference === BOTH_UNFINISHED ? api.strcasecmp(a, b) : difference;
}
