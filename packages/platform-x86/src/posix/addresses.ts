import { asInt } from '../core.js';

/** A 16-bit number in network order. */
export function htons(value: number): number {
  const word = asInt(value, 'value');
  return ((word & 0xff) << 8) | ((word >> 8) & 0xff);
}

/** A 32-bit number in network order. */
export function htonl(value: number): number {
  return ((htons(value) << 16) | htons(asInt(value, 'value') >>> 16)) >>> 0;
}

/** A 16-bit number out of network order. */
export const ntohs = htons;

/** A 32-bit number out of network order. */
export const ntohl = htonl;

/** The number that four dotted decimal bytes spell. A leading zero is refused, because C would read it as octal. */
export function parseAddress(text: string): number | undefined {
  const parts = text.split('.');
  if (parts.length !== 4 || !parts.every((part) => /^(0|[1-9]\d*)$/.test(part) && Number(part) < 256)) return undefined;
  return parts.reduce((address, part) => address * 256 + Number(part), 0);
}
