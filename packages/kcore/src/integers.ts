import { asDouble } from '@undercroft/platform-x86';

// Each name is both a type and the C cast to it: `const low: u8 = u8(0x1ff)`.

export type u8 = number;
export type s8 = number;
export type u16 = number;
export type s16 = number;
export type u32 = number;
export type s32 = number;
export type u64 = bigint;
export type s64 = bigint;
export type u128 = bigint;
export type s128 = bigint;
export type word = u32;
export type sword = s32;
export type sz = u32;
export type stat = u8;

type Numeric = number | bigint;

function whole(value: Numeric): bigint {
  if (typeof value === 'bigint') return value;
  const number = asDouble(value, 'value');
  if (!Number.isFinite(number)) throw new RangeError(`${number} has no integer value`);
  return BigInt(Math.trunc(number));
}

function lowWord(value: Numeric): number {
  return typeof value === 'number' && Number.isFinite(value) ? value | 0 : Number(BigInt.asIntN(32, whole(value)));
}

/** Casts to an unsigned 8-bit integer. */
export const u8 = (value: Numeric): u8 => lowWord(value) & 0xff;
/** Casts to a signed 8-bit integer. */
export const s8 = (value: Numeric): s8 => (lowWord(value) << 24) >> 24;
/** Casts to an unsigned 16-bit integer. */
export const u16 = (value: Numeric): u16 => lowWord(value) & 0xffff;
/** Casts to a signed 16-bit integer. */
export const s16 = (value: Numeric): s16 => (lowWord(value) << 16) >> 16;
/** Casts to an unsigned 32-bit integer. */
export const u32 = (value: Numeric): u32 => lowWord(value) >>> 0;
/** Casts to a signed 32-bit integer. */
export const s32 = (value: Numeric): s32 => lowWord(value);
/** Casts to an unsigned 64-bit integer. */
export const u64 = (value: Numeric): u64 => BigInt.asUintN(64, whole(value));
/** Casts to a signed 64-bit integer. */
export const s64 = (value: Numeric): s64 => BigInt.asIntN(64, whole(value));
/** Casts to an unsigned 128-bit integer. */
export const u128 = (value: Numeric): u128 => BigInt.asUintN(128, whole(value));
/** Casts to a signed 128-bit integer. */
export const s128 = (value: Numeric): s128 => BigInt.asIntN(128, whole(value));
/** Casts to an unsigned machine word, of 32 bits. */
export const word = u32;
/** Casts to a signed machine word, of 32 bits. */
export const sword = s32;
/** Casts to a size, of 32 bits. */
export const sz = u32;
/** Casts to an exit status, of 8 bits. */
export const stat = u8;
