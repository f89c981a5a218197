import { definePlugin, type Memory, type Ptr } from '@undercroft/platform-x86';

/** The secret that keeps anyone from choosing keys that collide: two random words for each platform. */
export const hashSecret = /* @__PURE__ */ definePlugin({
  name: 'csc hash secret',
  setup({ host }) {
    const words = new Int32Array(2);
    host.random(new Uint8Array(words.buffer));
    return [words[0], words[1]];
  },
});

/** Every step can be undone, so two integers have the same hash only if they are equal. */
export function hashInteger(value: number, secret0: number, secret1: number): number {
  let hash = Math.imul(value ^ secret0, 0x9e3779b1);
  hash = Math.imul(((hash ^ (hash >>> 16)) + secret1) | 0, 0x85ebca6b);
  return Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
}

/** HalfSipHash-1-3, by Aumasson and Bernstein. The quicker mixers have collisions that hold for every seed. */
export function hashBytes(memory: Memory, bytes: Ptr, size: number, secret0: number, secret1: number): number {
  const words = size >>> 2;
  let last = size << 24;
  for (let at = words * 4, shift = 0; at < size; at++, shift += 8) last |= memory.getU8(bytes + at) << shift;

  let v0 = secret0;
  let v1 = secret1;
  let v2 = secret0 ^ 0x6c796765;
  let v3 = secret1 ^ 0x74656462;
  // One round for each whole word, one for the last bytes, and three with no input.
  for (let round = 0; round < words + 4; round++) {
    const word = round < words ? memory.getI32(bytes + round * 4) : round === words ? last : 0;
    if (round === words + 1) v2 ^= 0xff;
    v3 ^= word;
    v0 = (v0 + v1) | 0;
    v1 = rotate(v1, 5) ^ v0;
    v2 = (v2 + v3) | 0;
    v3 = rotate(v3, 8) ^ v2;
    v0 = (rotate(v0, 16) + v3) | 0;
    v3 = rotate(v3, 7) ^ v0;
    v2 = (v2 + v1) | 0;
    v1 = rotate(v1, 13) ^ v2;
    v2 = rotate(v2, 16);
    v0 ^= word;
  }
  return v1 ^ v3;
}

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}
