import { createPlatform, definePlugin } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import * as core from '../index.js';

const codes = Object.entries(core).filter(([name]) => /^k[a-z_]*cond_/.test(name)) as [string, number][];
const prefixes = ['kcond', 'kmcond', 'kscond', 'kiocond', 'kcli_cond'];

test('no two conditions share a value', () => {
  expect(codes.length).toBeGreaterThan(30);
  expect(new Set(codes.map(([, code]) => code)).size).toBe(codes.length);
});

test.each(prefixes)('%s keeps the invariants', (prefix) => {
  const { [`${prefix}_ok`]: ok, [`${prefix}_fail`]: fail } = Object.fromEntries(codes);
  expect(ok % 0x7f).toBe(0);
  for (const [name, code] of codes.filter(([name]) => name.startsWith(`${prefix}_`))) {
    expect(code >= ok && code < ok + 0x7f).toBe(true);
    expect(core.kokay(code)).toBe(code === ok);
    expect(core.kdescribe(code)).toMatchObject({
      name,
      outcome: code === ok ? 'ok' : code < fail ? 'partial' : 'fail',
    });
  }
});

test('the constants are exactly what the platform registers', () => {
  const platform = createPlatform();
  platform.use(core.kcore);
  for (const set of [core.kmemConditions, core.kstrConditions, core.kcliConditions]) platform.conditions.register(set);
  const all = Array.from({ length: 8 * 0x7f }, (_, code) => platform.conditions.describe(code));
  expect(all.map((_, code) => core.kdescribe(code))).toEqual(all);
  expect(Object.fromEntries(all.flatMap((found) => (found ? [[found.name, found.code]] : [])))).toEqual(
    Object.fromEntries(codes),
  );
});

test('kiocond has the offsets of the original header', () => {
  const members = [
    core.kiocond_ok,
    core.kiocond_partial,
    core.kiocond_poll,
    core.kiocond_interrupt,
    core.kiocond_fail,
    core.kiocond_fail_closed_stream,
    core.kiocond_fail_invalid,
  ];
  expect(members.map((code) => code - core.kiocond_ok)).toEqual([0, 1, 2, 3, 4, 5, 6]);
});

test("another plugin's codes get a range of their own", () => {
  const platform = createPlatform();
  const k = platform.use(core.kcore);
  const set = { module: 'oven', partial: { warm: 'not hot yet' }, failures: { burnt: 'left too long' } };
  const oven = platform.use(definePlugin({ name: 'oven', setup: ({ conditions }) => conditions.register(set) }));
  expect([oven.ok, oven.warm, oven.burnt].map((code) => [k.kokay(code), k.kfailed(code)])).toEqual([
    [true, false],
    [false, false],
    [false, true],
  ]);
  expect([k.kcondmodule(oven.burnt), k.kcondname(oven.burnt), k.kcondmessage(oven.burnt)]).toEqual([
    'oven',
    'oven_cond_burnt',
    'left too long',
  ]);
  expect(k.kcondname(core.kmcond_no_room)).toBe('kmcond_no_room');
});

test.each([-1, 1.5, NaN, 126, 2 ** 31])('%s is no condition', (code) => {
  const k = createPlatform().use(core.kcore);
  expect([k.kdescribe(code), k.kcondname(code), k.kfailed(code)]).toEqual([undefined, 'unknown', true]);
});
