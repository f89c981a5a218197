import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { Compiler } from '../toolchain.js';

const top = mkdtempSync(`${tmpdir()}/undercroft-`);
afterAll(() => rmSync(top, { recursive: true }));

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(top, path)), { recursive: true });
    // The comment makes it a file that no earlier test run has read.
    writeFileSync(join(top, path), `${text}\n// ${top}\n`);
  }
}

async function preprocess(file, options = {}, sources = {}) {
  const compiler = new Compiler({ cwd: top, sources });
  const { bytes, ...rest } = await compiler.compile(file, { product: 'preprocessed', sourceFlags: ['-P'], ...options });
  await compiler.close();
  return { text: Buffer.from(bytes).toString().trim().replace(/\s+/g, ' '), ...rest };
}

test('.. goes through a symbolic link as the kernel takes it', async () => {
  write({ 'shared/src/main.c': '#include "../config.h"', 'shared/config.h': 'right', 'project/config.h': 'wrong' });
  symlinkSync('../shared/src', join(top, 'project/src'));
  expect((await preprocess('project/src/main.c')).text).toBe('right');
});

test('#pragma once tells a link from a copy, and so does the cache', async () => {
  write({ 'once.h': '#pragma once\nseen', 'once.c': '#include "once.h"\n#include "alias.h"' });
  symlinkSync('once.h', join(top, 'alias.h'));
  expect((await preprocess('once.c')).text).toBe('seen');
  rmSync(join(top, 'alias.h'));
  copyFileSync(join(top, 'once.h'), join(top, 'alias.h'));
  expect((await preprocess('once.c')).text).toBe('seen seen');
});

test('a header that appears where one was looked for is noticed, and one that was never read is not', async () => {
  const text = '#define NAME(x) <x.h>\n#include NAME(pick)\n#if 0\n#include "unread.h"\n#endif';
  write({ 'pick.c': text, 'second/pick.h': 'second', 'unread.h': '1' });
  const pick = () => preprocess('pick.c', { includeDirs: ['first', 'second'] });
  expect(await pick()).toMatchObject({ text: 'second', cached: false });
  write({ 'unread.h': '2' });
  expect(await pick()).toMatchObject({ text: 'second', cached: true });
  write({ 'first/pick.h': 'first' });
  expect(await pick()).toMatchObject({ text: 'first', cached: false });
});

test('a file that tells the date is compiled anew each day', async ({ onTestFinished }) => {
  onTestFinished(() => void vi.useRealTimers());
  write({ 'date.c': '__DATE__' });
  vi.setSystemTime('2001-02-03T12:00Z');
  expect((await preprocess('date.c')).text).toBe('"Feb 3 2001"');
  vi.setSystemTime('2001-02-04T12:00Z');
  expect((await preprocess('date.c')).text).toBe('"Feb 4 2001"');
});

test('files that are not on disk mix with those that are', async () => {
  write({ 'real.h': 'real' });
  const sources = { 'virtual/a.c': '#include "../real.h"\n#include "b.h"', 'virtual/b.h': 'virtual' };
  expect((await preprocess('virtual/a.c', {}, sources)).text).toBe('real virtual');
});

test("rules for make name the user's headers, and none that is on no disk", async () => {
  write({ 'rules.c': '#include <stdio.h>\n#include "a b.h"\n#include <signal.h>', 'a b.h': '' });
  const { rules } = await preprocess('rules.c', { ruleFlags: ['-M', '-MP', '-MQrules.o'] });
  expect(
    rules
      .replace(/ \\\n +/g, ' ')
      .trim()
      .split(/\n+/),
  ).toEqual(['rules.o: rules.c a\\ b.h', 'a\\ b.h:']);
});
