import { createPlatform } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import { sweepWrongTypes } from '../../../tools/wrong-types/index.js';
import * as exports from './index.js';
import { prototypes } from './prototypes.js';
import { setUp } from './test-support/harness.js';

const { AvlTree, HashTable, List, MemList, SymbolTable } = exports;

const EXCEPT = {
  'CSCsymbolFloatInit.symVal=NaN': 'NaN is a float',
  'CSCsymbolFloatNew.symVal=NaN': 'NaN is a float',
  'CSCnotificationRegister.tag=undefined': 'it may be left out',
};
for (const prototype of prototypes()) {
  const [, name, last] = /(\w+)\(.*\b(tagData|memTag|clientData|data)\)/.exec(prototype) ?? [];
  if (last) EXCEPT[`${name}.${last}=undefined`] = 'it may be left out';
}

test.each(['integer', 'string'])('every argument of the wrong type is refused by name (%s keys)', (keyKind) => {
  const problems = sweepWrongTypes({
    entry: new URL('index.ts', import.meta.url),
    exports,
    setUp: () => ({ platform: createPlatform() }),
    only: (file) => keyKind === 'integer' || file.endsWith('hash-table.ts'),
    subjects: {
      HashTable: ({ platform }) => new HashTable(platform, keyKind),
      ...(keyKind === 'integer' && {
        AvlTree: ({ platform }) => new AvlTree(platform),
        List: ({ platform }) => new List(platform),
        MemList: ({ platform }) => new MemList(platform),
        SymbolTable: ({ platform }) => new SymbolTable(platform),
      }),
    },
    samples: {
      key: () => (keyKind === 'integer' ? 1 : 'a'),
      fmtPtr: () => '%d',
      'new MemList.platform': ({ platform }) => platform,
    },
    except: keyKind === 'integer' ? EXCEPT : {},
  });
  expect(problems).toEqual([]);
});

test('a value with an obvious meaning has it', () => {
  const { c, memList, outputs, text } = setUp();
  const list = memList();
  const [status, block] = outputs((out) => c.CSCmemAlloc(list, out, '2', 3n));
  expect([status, ...outputs((size, tag) => c.CSCmemLookup(list, block, size, tag))]).toEqual([0, 0, 6, 0]);
  expect([c.CSCmemLookup(list, block, null, null), c.CSCmemDone(null)]).toEqual([0, exports.CSC_BADARG]);
  expect(text(c.CSCstatStr('10'))).toBe('duplicate key');
});

test('binary data is not an address', () => {
  const { c, platform, key } = setUp();
  const table = c.CSChashNew('t', exports.CSC_HASH_INT32_KEY, 0, null, 0, 0);
  for (const bytes of [Uint8Array.of(200), new ArrayBuffer(1), [200]]) {
    expect(() => c.CSChashEntryPut(table, key(1), bytes, 1)).toThrow('itemPtr must be a pointer');
    expect(() => new List(platform).push(bytes, 1)).toThrow('item must be a pointer');
  }
});
