import { createPlatform } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import { sweepWrongTypes } from '../../../tools/wrong-types/index.js';
import * as exports from './index.js';
import { setUp } from './test-support/setup.js';

test('every argument of the wrong type is refused by name', () => {
  const problems = sweepWrongTypes({
    entry: new URL('index.ts', import.meta.url),
    exports,
    setUp() {
      return { platform: createPlatform() };
    },
    samples: {
      // Only a trace that goes somewhere is formatted.
      control({ platform }) {
        const k = platform.use(exports.keykos);
        k.dotrace(exports.RCOLWRITE);
        k.openRecordKey(1);
        k._rcol = 1;
        return '%d';
      },
    },
    except: {
      'dbl2b.dbl=NaN': 'it is a double',
      'dbl2bs.dbl=NaN': 'it is a double',
      'trace.termkey=undefined': 'it is no key',
      'trace.rcolkey=undefined': 'it is no key',
    },
    alsoRefuses: (error, place) => place === 'STRING.maxlen' && error.message.startsWith('the size of a STRING'),
  });
  expect(problems).toEqual([]);
});

test('a character is its byte, and a STRING takes the bytes of any binary data', () => {
  const { k, content } = setUp();
  const str = k.STRING(5, 'a');
  k.sstrapc(str, 'b');
  expect([k.sstrtext(str), k.sstrpos('a,b', ','), k.sindex(str, 'b')]).toEqual(['ab', 1, str + 9]);
  const { buffer } = Uint8Array.of(0x41, 0x42);
  for (const data of [buffer, new Uint16Array(buffer), new DataView(buffer), [0x41, 0x42]]) {
    expect(content(k.STRING(2, data))).toBe('AB');
  }
});

test('a STRING takes a fresh view though it grows the memory, and refuses a stale one', () => {
  const { k, heap, memory } = setUp();
  const size = 2 ** 20;
  const view = memory.view(heap.alloc(size), size).fill(65);
  expect(k.sstrspn(k.STRING(size, view), 'A')).toBe(size);
  expect(() => k.STRING(size, view)).toThrow('text is a stale view');
});
