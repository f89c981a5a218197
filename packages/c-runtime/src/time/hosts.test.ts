import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { capturedOutput } from '@undercroft/platform-x86';
import { nodeHost } from '@undercroft/platform-x86/node';
import fc from 'fast-check';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { build } from '../test-support/programs.js';
import { engineZone } from './engine-zone.js';
import { fileZone } from './zone-file.js';

const NOON = '1593604800';
const UTC = '2020-07-01 12:00 +0000 UTC 0\n';
const program = await build(['clock.c']);

/** A zone that is always ABC, an hour east. */
const ABC = Buffer.from(`TZif${'\0'.repeat(35)}\x01\0\0\0\x04\0\0\x0e\x10\0\0ABC\0`, 'latin1');
const IN_ABC = '2020-07-01 13:00 +0100 ABC -3600\n';

describe('with no zone files', () => {
  test('local time is UTC until TZ is set', () => {
    expect(program.output(NOON)).toBe(UTC);
  });

  // As glibc prints them.
  test.each([
    ['America/New_York', NOON, '2020-07-01 08:00 -0400 EDT 18000'],
    ['America/New_York', '-300000000', '1960-06-29 14:40 -0400 EDT 18000'],
    ['America/New_York', '-4000000000', '1843-03-31 11:57 -0456 LMT 18000'],
    ['US/Pacific', '1579089600', '2020-01-15 04:00 -0800 PST 28800'],
    [':Europe/Paris', '4118126400', '2100-07-01 14:00 +0200 CEST -3600'],
    ['/usr/share/zoneinfo/Europe/London', NOON, '2020-07-01 13:00 +0100 BST 0'],
    ['Australia/Sydney', '1579089600', '2020-01-15 23:00 +1100 AEDT -36000'],
    ['Asia/Kolkata', NOON, '2020-07-01 17:30 +0530 IST -19800'],
    ['Asia/Kathmandu', NOON, '2020-07-01 17:45 +0545 +0545 -20700'],
    ['Etc/GMT+5', NOON, '2020-07-01 07:00 -0500 -05 18000'],
    ['Etc/UTC', NOON, UTC.trim()],
    ['Etc/GMT', NOON, '2020-07-01 12:00 +0000 GMT 0'],
    ['Europe/Jersey', NOON, '2020-07-01 13:00 +0100 BST 0'],
    ['BST', NOON, '2020-07-01 12:00 +0000 BST 0'],
    ['Europe/PARIS', NOON, '2020-07-01 12:00 +0000 Europe 0'],
  ])('%s at %s comes from the engine', (TZ, time, expected) => {
    expect(program.output(time, { env: { TZ } })).toBe(`${expected}\n`);
  });

  test("a host's own zone may be a name or a file", () => {
    const on = (own) => program.output(NOON, { makeHost: () => ({ timeZones: { file() {}, local: () => own } }) });
    expect([on('Asia/Tokyo'), on(ABC), on(undefined)]).toEqual(['2020-07-01 21:00 +0900 JST -32400\n', IN_ABC, UTC]);
  });
});

describe('under nodeHost', () => {
  const top = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'undercroft-')));
  for (const folder of ['zones', 'granted']) fs.mkdirSync(join(top, folder));
  for (const file of ['zones/Here', 'granted/own', 'outside']) fs.writeFileSync(join(top, file), ABC);
  afterAll(() => fs.rmSync(top, { recursive: true }));
  afterEach(() => vi.unstubAllEnvs());

  function run(...args) {
    vi.stubEnv('TZDIR', join(top, 'zones'));
    const host = {
      ...nodeHost({ root: join(top, 'granted'), args: ['prog', ...args, NOON], env: {} }),
      stdout: capturedOutput(),
    };
    return program.output('', { makeHost: () => host }) + host.stdout.text();
  }

  test("zones come from the machine's folder, and from files that the program may open", () => {
    expect([run('TZ=Here'), run(`TZ=:${top}/granted/own`)]).toEqual([IN_ABC, IN_ABC]);
  });

  test.each([
    ['TZ=../outside'],
    ['TZ=Here/../../outside'],
    ['TZ=/usr/share/zoneinfo/../outside'],
    ['TZ=:TOP/outside'],
    ['TZDIR=TOP', 'TZ=outside'],
  ])('%s reads no other file', (...settings) => {
    expect(run(...settings.map((setting) => setting.replace('TOP', top)))).toMatch(/^2020-07-01 12:00 \+0000 /);
  });
});

describe.runIf(fs.existsSync('/usr/share/zoneinfo/Europe/Paris'))('beside the zone files', () => {
  const read = (name) => fs.readFileSync(`/usr/share/zoneinfo/${name}`);

  test.each([
    'America/Chicago',
    'America/Halifax',
    'America/Sao_Paulo',
    'Europe/Berlin',
    'Asia/Shanghai',
    'Pacific/Auckland',
  ])('the engine agrees on %s', (name) => {
    const [engine, file] = [engineZone(name), fileZone(read(name))];
    const times = fc.sample(fc.integer({ min: 0, max: 2e9 }), { seed: 14, numRuns: 200 });
    expect(times.map((time) => engine.at(time).period)).toEqual(times.map((time) => file.at(time).period));
  });

  test('a damaged file is refused, or gives a time', () => {
    const whole = read('Asia/Tokyo');
    for (let at = 0; at < whole.length; at++) {
      for (const bytes of [whole.subarray(0, at), Uint8Array.from(whole).fill(255, at, at + 1)]) {
        const offset = fileZone(bytes)?.at(Number(NOON)).period.offset ?? 0;
        expect(Math.abs(offset)).toBeLessThanOrEqual(26 * 3600);
      }
    }
  });
});
