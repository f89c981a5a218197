// A program's arguments and environment, as C has them: bytes, which need not be UTF-8.
import { encodeName, type Host, type Memory, type Platform, type Ptr } from '@undercroft/platform-x86';

export function argumentsOf(host: Host): Uint8Array[] {
  return host.args.map((arg) => encodeName(arg));
}

export function environmentOf(host: Host): Uint8Array[] {
  return Object.entries(host.env).flatMap(([name, value]) =>
    value === undefined ? [] : [encodeName(`${name}=${value}`)],
  );
}

/** The bytes that `strings` take, each with its NUL. */
export function sizeOfStrings(strings: readonly Uint8Array[]): number {
  return strings.reduce((size, bytes) => size + bytes.length + 1, 0);
}

/** Writes `strings` one after another at `buffer`, and their addresses at `pointers`. */
export function writeStrings(memory: Memory, strings: readonly Uint8Array[], pointers: Ptr, buffer: Ptr): void {
  strings.forEach((bytes, i) => {
    memory.setU32(pointers + i * 4, buffer);
    memory.writeBytes(buffer, bytes);
    memory.setU8(buffer + bytes.length, 0);
    buffer += bytes.length + 1;
  });
}

/** A list of `strings` that ends with NULL, and lasts as long as the platform. */
export function staticList(platform: Platform, strings: readonly Uint8Array[]): Ptr {
  const listBytes = (strings.length + 1) * 4;
  const list = platform.allocStatic(listBytes + sizeOfStrings(strings));
  writeStrings(platform.memory, strings, list, list + listBytes);
  return list;
}
