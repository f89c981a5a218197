import { createPlatform } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import { sweepWrongTypes } from '../../../tools/wrong-types/index.js';
import * as exports from './index.js';

const KMPTRS = [
  ...[
    'kmrefhold',
    'kmreff',
    'kmrefcount',
    'kmresize',
    'kmsize',
    'kmfree',
    'kmshred',
    'kmtaint',
    'kmdup',
    'kmozero',
  ].map((name) => `${name}.object`),
  ...['kmtreea.parent', 'kmtreef.node', 'kmtreemove.node', 'kmtreemove.parent', 'kmtreeparent.node'],
];

test('no export takes a value of the wrong type', () => {
  const problems = sweepWrongTypes({
    entry: new URL('index.ts', import.meta.url),
    exports,
    setUp: () => ({ platform: createPlatform() }),
    subjects: {
      HeapAllocator: ({ platform }) => new exports.HeapAllocator(platform),
      LinearAllocator: ({ platform }) => new exports.LinearAllocator(platform),
      PoolAllocator: ({ platform }) => new exports.PoolAllocator(platform, 16),
      RefAllocator: ({ platform }) => new exports.RefAllocator(platform),
      TreeAllocator: ({ platform }) => new exports.TreeAllocator(platform),
    },
    samples: { context: ({ platform }) => platform },
    except: {
      'kokay.cond=NaN': 'NaN is a code that nobody registered',
      'kmlinf.mark=NaN': 'it gives kmcond_bad_address',
      'Kmsz.array=text': 'a string has a length',
      'new PoolAllocator.context.maxBlockSize': 'cellSize takes its place',
      ...Object.fromEntries(KMPTRS.map((place) => [`${place}.cell=undefined`, 'it may be left out'])),
    },
  });
  expect(problems).toEqual([]);
}, 120_000);
