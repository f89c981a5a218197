import { expect, test } from 'vitest';
import { setUp } from './test-support/setup.js';

test('every key can be opened, and the lowest free one is always next', () => {
  const { k } = setUp();
  k.openRecordKey(64);
  const keys = Array.from({ length: 32766 }, () => k.openRecordKey());
  expect(keys.every((key, i) => key === (i < 63 ? i + 1 : i + 2))).toBe(true);
  expect(k.openRecordKey()).toBe(-1);
  for (const key of [32767, 31, 1, 32]) k.closeKey(key);
  expect(Array.from({ length: 5 }, () => k.openTerminalKey(1))).toEqual([1, 31, 32, 32767, -1]);
});
