import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeName, encodeName } from './names.js';

const piece = fc.oneof(
  fc.uint8Array({ maxLength: 3 }),
  fc.string({ unit: 'binary', maxLength: 2 }).map((text) => Buffer.from(text)),
);

test('any bytes come back from their name, and UTF-8 is its own text', () => {
  const roundTrip = fc.property(fc.array(piece), (pieces) => {
    const bytes = Buffer.concat(pieces);
    expect(Buffer.from(encodeName(decodeName(bytes)))).toEqual(bytes);
    if (isUtf8(bytes)) expect(decodeName(bytes)).toBe(bytes.toString());
  });
  fc.assert(roundTrip, { numRuns: 500 });
});

test('only the bytes that are not UTF-8 are escaped', () => {
  expect(decodeName(Buffer.concat([Buffer.from('é💀'), Buffer.of(0xef), Buffer.from('v')]))).toBe('é💀\udcefv');
});
