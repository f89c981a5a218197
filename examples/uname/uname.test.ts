import os from 'node:os';
import { kcore } from '@undercroft/kcore';
import { INVALID_LENGTH, lilium } from '@undercroft/lilium-base';
import { createPlatform, defaultHost } from '@undercroft/platform-x86';
import { nodeHost } from '@undercroft/platform-x86/node';
import { expect, test, vi } from 'vitest';
import { systemInfo } from './system-info.js';
import { entry } from './uname.js';

const system = { name: 'Plan 9', release: '4.12-rc1', hostname: 'gnot' };

test.each([
  [[], 'Lilium\n'],
  [['-mn'], 'gnot i686\n'],
  [['--system'], 'Plan 9 4.12\n'],
  [['-a'], expect.stringMatching(/^Lilium gnot \d+\.\d+ Undercroft i686 Plan 9 4\.12\n$/)],
])('uname %j', (args, output) => {
  const host = defaultHost({ system });
  const core = createPlatform({ host }).use(kcore);
  expect([core.klaunch(entry, { args: ['uname', ...args] }), host.stdout.text()]).toEqual([0, output]);
});

test.each([
  ['fits exactly', ['x'.repeat(16)], [0]],
  ['is cut inside a character', ['日本語'.repeat(40)], [INVALID_LENGTH, 0]],
  ['grows between the calls', ['x'.repeat(17), 'x'.repeat(18)], [INVALID_LENGTH, INVALID_LENGTH, 0]],
])('it gets the whole of a name that %s', (_, names, statuses) => {
  const host = defaultHost();
  const facts = host.system();
  const platform = createPlatform({
    host: { ...host, system: () => ({ ...facts, hostname: names[Math.min(ask.mock.calls.length, names.length) - 1] }) },
  });
  const ask = vi.spyOn(platform.use(lilium), 'GetSystemInfo');
  expect(systemInfo(platform).node).toBe(names.at(-1));
  expect(ask.mock.results.map(({ value }) => value)).toEqual(statuses);
});

test("on the real machine, the names are Node's", () => {
  const { node, system } = systemInfo(createPlatform({ host: nodeHost() }));
  expect([node, system]).toEqual([os.hostname(), `${os.type()} ${/^\d+\.\d+/.exec(os.release())}`]);
});
