import { kcore } from '@undercroft/kcore';
import { createPlatform, defaultHost } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import { entry } from './link.js';

test.each([
  [['/menu', 'Café'], 0, '<a href="/menu">Café</a>\n'],
  [['"', '<b>'], 0, '<a href="&#34;">&#60;b&#62;</a>\n'],
  [['/', 'x'.repeat(500)], 65, 'link: the text does not fit the buffer\n'],
  [[], 64, 'usage: link ADDRESS TEXT\n'],
])('link, case %#', (args, status, output) => {
  const host = defaultHost({ args: ['link', ...args] });
  expect(createPlatform({ host }).use(kcore).klaunch(entry)).toBe(status);
  expect((status === 0 ? host.stdout : host.stderr).text()).toBe(output);
});
