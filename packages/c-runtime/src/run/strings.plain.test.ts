import { describe, expect, test } from 'vitest';
import { compareWithLinux } from '../test-support/differential.js';
import { build } from '../test-support/programs.js';

await compareWithLinux('strings.c');

const plain = await build(['string-edges.c'], { warnings: false });
const checked = await build(['string-edges.c'], { warnings: false, checked: true });

const resultsFor = (length) => ({
  ...{ strlen: length, strnlen: length, strchr: -1, strchrnul: length, strrchr: length - 1, memchr: length },
  ...{ memrchr: length - 2, strstr: -1, memmem: length - 2, strspn: length, strcspn: length, strpbrk: -1 },
  ...{ strtok: 0, strtok_r: 0, strcmp: 0, strncmp: 0, strcasecmp: 0, memcmp: 0, strcpy: length, stpcpy: length },
});

describe.each([7, 100])('a text of %d bytes', (length) => {
  const cases = Object.entries(resultsFor(length));
  const argsFor = (name) => ({ args: [name, String(length)] });

  test.each(['at-the-end', 'high', 'at-4-GiB'])('is read rightly %s', (place) => {
    for (const [name, result] of cases) expect(plain.output(place, argsFor(name)), name).toBe(String(result));
  });

  test.each(['off-the-end', 'wild'])('that is %s traps in the function', (place) => {
    for (const [name] of cases) {
      const { status, report } = plain.run(place, argsFor(name));
      expect([status, ...report.split('\n', 2)]).toEqual([139, 'trap: memory access out of bounds', `    at ${name}`]);
    }
  });

  test('that overruns its block is reported by name when checked', () => {
    for (const [name] of cases) {
      const { status, report } = checked.run('in-a-block', argsFor(name));
      expect([status, report], name).toEqual([139, expect.stringMatching(`^overflow: read of .* in ${name}, `)]);
    }
  });

  test('moves down by strcpy, as old code expects', () => {
    expect(plain.output('overlapping', argsFor(''))).toBe(`${'one two'.padStart(length, '-').slice(1)}\n`);
  });
});
