import { kiofd } from '@undercroft/kcore';
import { createPlatform, ProcessExit } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import { sweepWrongTypes } from '../../../tools/wrong-types/index.js';
import * as exports from './index.js';

test('no export takes a value of the wrong type', () => {
  const problems = sweepWrongTypes({
    entry: new URL('index.ts', import.meta.url),
    exports,
    setUp: () => ({ platform: createPlatform() }),
    samples: { set: () => ({}), env: () => ({ std: kiofd(0, 1), err: kiofd(-1, 2) }) },
    except: {
      kcli_set: "its one method is the caller's own; its fields are tried below",
      'Kcli_opt.name=undefined': 'an option may have an id alone',
      'kcli_report.failure.ok': 'it is never read',
      'kcli_report.failure.count': 'it is never read',
      'kcli_report.env.std': 'kio checks a channel when it is used',
      'kcli_report.env.err': 'kio checks a channel when it is used',
    },
  });
  expect(problems).toEqual([]);
}, 120_000);

const text = { name: 'n', kind: exports.kcli_opt_string };

test.each([
  ['set.args must', { args: 'tool -v' }],
  ['set.args[1]', { args: ['tool', 7] }],
  ['set.argc', { argc: 'two' }],
  ['set.name', { name: {} }],
  ['set.help', { help: 'no' }],
  ['set.read', { read: true }],
  ['set.rest', { rest: 'files' }],
  ['set.opts must', { opts: { n: text } }],
  ['set.opts[0].kind', { opts: [{ ...text, kind: 'flag' }] }],
  ['set.opts[0].id', { opts: [{ ...text, id: 118 }] }],
  ['set.opts[0].min', { opts: [{ ...text, min: 'low' }] }],
  ['set.params[0].table', { params: [{ ...text, table: ['red', 'green'] }] }],
  ['read must be synchronous', { args: ['tool', '@file'], read: async () => '' }],
  ['the result of read', { args: ['tool', '@file'], read: () => undefined }],
])('a TypeError says: %s', (message, set) => {
  expect(() => exports.kcli_parse(set)).toThrow(
    expect.objectContaining({ name: 'TypeError', message: expect.stringContaining(message) }),
  );
});

function parseFile(read) {
  return exports.kcli_parse({ args: ['tool', '@0'], opts: [text], read });
}

test("read may give a file's bytes", () => {
  expect(parseFile(() => Buffer.from('\uFEFF--n café', 'utf16le')).values).toEqual({ n: 'café' });
});

test('an exit inside read is no fault of the file', () => {
  expect(() =>
    parseFile(() => {
      throw new ProcessExit(3);
    }),
  ).toThrow(ProcessExit);
});

test('files that each name the next many times are refused', () => {
  const read = (path) => (path === '15' ? '' : `@${Number(path) + 1} `.repeat(10));
  expect(parseFile(read).cond).toBe(exports.kcli_cond_too_deep);
});
