import { expect, test } from 'vitest';
import { createPlatform } from './index.js';
import { faultOf } from './test-support/faults.js';

test.each([false, true])('a fault carries its size and action (checked: %s)', (checked) => {
  const { memory, heap } = createPlatform({ checked });
  expect(faultOf(() => memory.getU32(8))).toMatchObject({ kind: 'null', start: 8, size: 4, action: 'access' });
  const fault = faultOf(() => heap.free(heap.alloc(32) + 4));
  expect(fault).toMatchObject({ kind: 'invalid-free', size: undefined, action: 'free' });
  expect(fault.frames.length > 0).toBe(checked);
});

test('a checked fault says where the access began, in which call, and from where', () => {
  const { checker, heap } = createPlatform({ checked: true });
  const block = heap.alloc(10);
  const fault = faultOf(() => checker!.during('poke', () => checker!.check(block + 8, 4, 'write')));
  expect(fault).toMatchObject({ address: block + 10, start: block + 8, size: 4, action: 'write', call: 'poke' });
  expect(fault.frames[0]).toContain('errors.test.ts');
});
