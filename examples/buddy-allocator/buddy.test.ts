import { cportlib } from '@undercroft/cportlib';
import { createPlatform } from '@undercroft/platform-x86';
import { allocatorConformance } from '@undercroft/platform-x86/testing';
import { describe, expect, test } from 'vitest';
import { buddy, buddyHeap, SYS_buddy_live } from './index.js';

describe('conformance', () => {
  for (const { name, run } of allocatorConformance((platform) => buddyHeap.create(platform))) test(name, run);
});

test('its system call and condition codes are on the platform', () => {
  const platform = createPlatform();
  const { buddy_alloc, buddy_free } = platform.use(buddy);
  const ptr = buddy_alloc(10);
  expect(platform.syscall(SYS_buddy_live)).toEqual({ ret: 1, error: 0 });
  const names = [buddy_free(ptr), buddy_free(ptr)].map((code) => platform.conditions.describe(code)?.name);
  expect(names).toEqual(['buddy_cond_ok', 'buddy_cond_not_live']);
});

test('checked mode guards its blocks', () => {
  const platform = createPlatform({ checked: true });
  const ptr = platform.use(buddy).buddy_alloc(16);
  expect(() => platform.memory.setU8(ptr + 16, 0)).toThrow('0 bytes after the 16-byte block');
});

test('it can be the heap under a library', () => {
  const platform = createPlatform({ heap: buddyHeap, checked: false });
  const text = platform.heap.allocString('x'.repeat(200));
  expect(platform.heap.usableSize(text)).toBe(256);
  expect(platform.memory.readString(platform.use(cportlib).strupr(text))).toBe('X'.repeat(200));
});
