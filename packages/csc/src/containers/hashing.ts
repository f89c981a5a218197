import { definePlugin } from '@undercroft/platform-x86';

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
