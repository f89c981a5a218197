import { kcore } from '@undercroft/kcore';
import { createPlatform, defaultHost } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import { entry } from './demo.js';

test.each([
  ['-az --password=secret ada 36', 0, 'ada, age 36, aardvark 1, zebra 1, password of 6\n'],
  ['ada', 0, 'ada, age unknown, aardvark 0, zebra 0, password of 0\n'],
  ['--help', 0, 'usage: demo [options] <user> [<age>]\n'],
  ['--zebar ada', 64, "demo: unknown option '--zebar'; did you mean --zebra?\n"],
])('demo %s', (line, status, output) => {
  const host = defaultHost();
  expect(
    createPlatform({ host })
      .use(kcore)
      .klaunch(entry, { args: ['demo', ...line.split(' ')] }),
  ).toBe(status);
  expect((status === 0 ? host.stdout : host.stderr).text()).toContain(output);
});
