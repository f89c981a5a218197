import { createPlatform } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import { sweepWrongTypes } from '../../../tools/wrong-types/index.js';
import * as exports from './index.js';

const each = (reason, ...places) => Object.fromEntries(places.map((place) => [place, reason]));

test('no export takes a value of the wrong type', () => {
  const problems = sweepWrongTypes({
    entry: new URL('index.ts', import.meta.url),
    exports,
    setUp: () => ({ platform: createPlatform() }),
    samples: { name: () => 'value' },
    except: {
      ...each('deprecated, and called only with what has been checked', 'textStart', 'textSize'),
      ...each(
        'NaN is a code that nobody registered',
        'kdescribe.code=NaN',
        ...['kokay', 'kfailed', 'kdescribe', 'kcondmodule', 'kcondname', 'kcondmessage'].map(
          (name) => `${name}.cond=NaN`,
        ),
      ),
      ...each(
        'a ksraw has a plain pointer',
        'asStoredText.value.ptr=number',
        'kiosend.data.ptr=number',
        'kiosendall.data.ptr=number',
      ),
      ...each('it is only shown in an error', 'asKmptr.name', 'asStoredText.name'),
      'asKmptr.value.cell=undefined': 'it may be left out',
    },
  });
  expect(problems).toEqual([]);
}, 120_000);
