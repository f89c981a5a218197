import { expect, test } from 'vitest';
import { decodeText } from './decode.js';

const TEXT = 'The café’s “naïve” menu costs 5 €\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer);
const bytes = (text) => Buffer.from(text, 'latin1');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16LE', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16BE', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-32LE', utf32(`\uFEFF${TEXT}`)],
  ['UTF-32BE', utf32(`\uFEFF${TEXT}`).swap32()],
  ['Windows-1252', bytes('The caf\xe9\x92s \x93na\xefve\x94 menu costs 5 \x80\r\n')],
])('%s (%#)', (encoding, raw) => {
  expect(decodeText(raw)).toEqual({ encoding, bytes: Buffer.from(TEXT) });
});

test('a declared encoding is used, unless a mark says otherwise', () => {
  expect(decodeText(bytes('\x93\xfa\x96\x7b'), 'shift_jis').bytes.toString()).toBe('日本');
  expect(decodeText(utf16('\uFEFF日本'), 'shift_jis').bytes.toString()).toBe('日本');
});

test.each([
  [bytes('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'), /binary/],
  [bytes('ab\0cde'), /binary/],
  [bytes('one\0two\0six\0'), /binary/],
  [Buffer.alloc(64), /binary/],
  [bytes('\xff\xd8\x01\x02\x03'), /binary/],
  [Buffer.from(Uint16Array.of(1, 2, 3, 4).buffer), /binary/],
  [utf16('\uFEFFa\0b'), /binary/],
  [utf16('\uFEFFabc').subarray(0, -1), /not valid UTF-16LE/],
  [Buffer.from('é\nü\n€').subarray(0, -1), /line 3 is not valid UTF-8/],
])('refuses what is no text (%#)', (raw, message) => {
  expect(() => decodeText(raw)).toThrow(message);
});
