import { asText, struct, wrongType } from '@undercroft/platform-x86';

/** A UUID. `major` holds the first 16 digits of its text form. */
export interface Uuid {
  readonly minor: bigint;
  readonly major: bigint;
}

/** The layout of a `Uuid`. */
export const Uuid = /* @__PURE__ */ struct('wasm32', { minor: 'u64', major: 'u64' }, { align: 16 });

/** The UUID that names nothing. */
export const NIL: Uuid = /* @__PURE__ */ Object.freeze({ minor: 0n, major: 0n });

/** Reads the text form, `466fbae6-be8b-5525-bd04-ee7153b74f55`. Anything else is a `RangeError`. */
export function parseUuid(text: string): Uuid {
  if (!/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(asText(text, 'text'))) {
    throw new RangeError(`${JSON.stringify(text)} is not a UUID: expected hex digits in groups of 8-4-4-4-12`);
  }
  const digits = text.replaceAll('-', '');
  return Object.freeze({ minor: BigInt(`0x${digits.slice(16)}`), major: BigInt(`0x${digits.slice(0, 16)}`) });
}

function isHalf(half: unknown): boolean {
  return typeof half === 'bigint' && BigInt.asUintN(64, half) === half;
}

/** `value`, or a `TypeError` that calls it `name`. */
export function asUuid(value: Uuid, name: string): Uuid {
  if (isHalf(value?.major) && isHalf(value.minor)) return value;
  throw wrongType(name, 'a Uuid: { minor, major }, two unsigned 64-bit bigints (parseUuid makes one from text)', value);
}

/** The text form of a UUID, in small letters. */
export function formatUuid(uuid: Uuid): string {
  const { major, minor } = asUuid(uuid, 'uuid');
  const digits = ((major << 64n) | minor).toString(16).padStart(32, '0');
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** Whether two UUIDs are the same. */
export function uuidEquals(a: Uuid, b: Uuid): boolean {
  asUuid(a, 'a');
  asUuid(b, 'b');
  return a.major === b.major && a.minor === b.minor;
}
