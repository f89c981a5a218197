// These use the built command, because what a module's imports resolve to is Node's doing.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { built } from '../test-support/built.js';
import { scratchFolder } from '../test-support/scratch-folder.js';

const { folder, file } = scratchFolder();
const run = (...args: string[]) => built(['run', ...args], { cwd: folder });

file(
  'echo.mjs',
  `import { cportlib } from '@undercroft/cportlib';
  import { kcore } from 'undercroft/kcore';
  export async function entry({ platform, args, std }) {
    const copy = platform.heap.alloc(6);
    if (copy === 0) return 71;
    platform.use(cportlib).cpystr(copy, args[1]);
    if (platform.heap.free(platform.heap.alloc(1) || args.no.room)) return 1;
    platform.use(kcore).kiosendall(std, platform.memory.readString(copy));
    if (args[1] !== 'leak') platform.heap.free(copy);
    return 0;
  }`,
);

test("a module with no packages of its own gets the command's, and can be traced", () => {
  const { status, out, err } = run('echo.mjs', '--trace', '--trace-calls', '--short-io=3', '--', 'hello');
  expect({ status, out }).toEqual({ status: 0, out: 'hello' });
  expect(err).toMatch(/^cpystr\(.*"hello"\).*\nwrite\(1, "hello", 5\) = 3\nwrite\(1, "lo", 2\) = 2\nkiosendall\(.*\n$/);
});

test('--checked names the function and the line', () => {
  expect(run('--checked', 'echo.mjs', '--', 'too long')).toMatchObject({
    status: 139,
    err: expect.stringMatching(/^overflow: .* in cpystr,.*\n {4}at entry .*echo\.mjs:6:/),
  });
});

test('a leak is reported, and is on the page', () => {
  expect(run('--heap-report=heap.html', 'echo.mjs', '--', 'leak')).toMatchObject({
    status: 23,
    err: expect.stringMatching(/^leak: 6 bytes.*\n.*echo\.mjs:4:.*\n$/),
  });
  expect(readFileSync(join(folder, 'heap.html'), 'utf8')).toContain('Allocations: 2 · Peak: 7 B · Leaked: 6 B');
});

test('--sweep finds an exception, and shows only the frames of the program', () => {
  expect(run('--sweep', 'echo.mjs', '--', 'hello')).toMatchObject({
    status: 1,
    out: expect.stringMatching(/^When allocation 2 fails, .*echo\.mjs:7:.*\n {2}TypeError.*\n.*echo\.mjs:7:.*\n\n/),
  });
});

test("--plugin installs a plugin, and --heap puts its allocator under the program's", () => {
  file(
    'stingy.mjs',
    `import { defaultHeap, definePlugin } from 'undercroft';
    const create = (context) => {
      const heap = defaultHeap.create(context);
      const alloc = heap.alloc.bind(heap);
      return Object.assign(heap, { alloc: (size) => (size === 6 ? 0 : alloc(size)) });
    };
    export const stingy = definePlugin({ name: 'stingy', setup: (p) => p.allocators.register({ name: 'stingy', create }) });`,
  );
  expect(run('--plugin=stingy.mjs', '--heap=stingy', 'echo.mjs')).toEqual({ status: 71, out: '', err: '' });
});

test.each([
  ['export const main = () => 0;', /exports no function named entry/],
  ["import 'absent-package';", /Cannot find package 'absent-package'/],
])('%s is refused in one line', (text, message) => {
  const { status, err } = run(file('faulty.mjs', text));
  expect({ status, err }).toEqual({ status: 65, err: expect.stringMatching(/^undercroft: .*faulty\.mjs: .*\n$/) });
  expect(err).toMatch(message);
});
