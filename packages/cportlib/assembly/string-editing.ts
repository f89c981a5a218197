import { NONE, UNTERMINATED } from '../../platform-x86/assembly/blocks';
import { flipCase } from '../../platform-x86/assembly/case';
import { copy, isAddress, isRange, slotOf } from '../../platform-x86/assembly/hot';
import { cutToken } from '../../platform-x86/assembly/sets';
import * as api from './api';
import { remainder } from './globals';
import { measure } from './string-searching';

export function strtok(text: u32, delim: u32): u32 {
  const from = text ? text : load<u32>(remainder);
  if (!from) return 0;
  if (!isAddress(from) || !isAddress(delim)) return api.strtok(text, delim);
  const at = inline.always(cutToken(from, delim, slotOf(delim), remainder));
  if (at === UNTERMINATED) return api.strtok(text, delim);
  return at === NONE ? 0 : from + at;
}

export function cpystr(dest: u32, src: u32): u32 {
  const size = measure(src);
  if (size === UNTERMINATED || !isRange(dest, size + 1)) return api.cpystr(dest, src);
  copy(dest, src, size + 1);
  return dest + size;
}

export function strlwr(text: u32): u32 {
  const size = measure(text);
  if (size === UNTERMINATED) return api.strlwr(text);
  flipCase(text, size, 0x41);
  return text;
}

export function strupr(text: u32): u32 {
  const size = measure(text);
  if (size === UNTERMINATED) return api.strupr(text);
  flipCase(text, size, 0x61);
  return text;
}
