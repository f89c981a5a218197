import { expect, test } from 'vitest';
import { sweepWrongTypes } from '../../../../tools/wrong-types/index.js';
import { createPlatform } from '../index.js';
import * as node from '../node/index.js';
import * as posix from './index.js';

const setUp = () => ({ platform: createPlatform() });

test('the posix plugin refuses wrong types', () => {
  const problems = sweepWrongTypes({
    entry: new URL('index.ts', import.meta.url),
    exports: posix,
    only: (file) => file.includes('/src/posix/'),
    setUp,
    samples: { signal: () => posix.SIGURG, name: () => 'localhost' },
  });
  expect(problems).toEqual([]);
});

test('nodeHost refuses wrong types', () => {
  expect(
    sweepWrongTypes({
      entry: new URL('../node/index.ts', import.meta.url),
      exports: node,
      setUp,
      except: { Host: 'users implement it, and the platform calls it' },
    }),
  ).toEqual([]);
});
