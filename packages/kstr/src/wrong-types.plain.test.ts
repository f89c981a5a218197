import { createPlatform } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import { sweepWrongTypes } from '../../../tools/wrong-types/index.js';
import * as exports from './index.js';

const WRITERS = ['kscomp', 'kscompc', 'kscopy', 'ksappend', 'ksbuffree', 'ksjoin', 'ksfromint', 'ksfromuint'];

test('no export takes a value of the wrong type', () => {
  const problems = sweepWrongTypes({
    entry: new URL('index.ts', import.meta.url),
    exports,
    setUp: () => ({ platform: createPlatform() }),
    subjects: {
      StringBuffer: ({ platform }) => new exports.StringBuffer(platform),
      StringChain: ({ platform }) => new exports.StringChain(platform),
    },
    samples: { 'StringChain.join.buffer': ({ platform }) => new exports.StringBuffer(platform) },
    except: {
      'kokay.cond=NaN': 'NaN is a code that nobody registered',
      'ksjoin.separator=undefined': 'there is then none',
      'new StringBuffer.fields.cond': 'it is never read',
      ...Object.fromEntries(WRITERS.map((name) => [`${name}.buffer.cond`, 'it is never read'])),
    },
  });
  expect(problems).toEqual([]);
}, 120_000);
