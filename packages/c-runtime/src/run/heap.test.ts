import { linkHeap } from '@undercroft/platform-x86';
import { failAllocation } from '@undercroft/platform-x86/debug';
import { expect, test } from 'vitest';
import { build } from '../test-support/programs.js';

const { run, output } = await build(['heap.c']);

function beforeStart(platform) {
  const { heap, syscalls } = platform;
  let trades = 0;
  syscalls.define(9000, 'trade ptr uint', (ptr, size) => {
    heap.free(ptr);
    if (++trades % 1000 === 0) heap.validate();
    return heap.alloc(size);
  });
  syscalls.define(9001, 'fail_second', () => void failAllocation(platform, 2));
}

test('C and TypeScript use one heap in turn', () => {
  const { status, report, platform } = run('turns', { beforeStart });
  expect([status, report, linkHeap(platform).isDirect, platform.heap.stats().liveBlocks]).toEqual([0, '', true, 0]);
  platform.heap.validate();
});

test('a failure that is planned in mid-run reaches C', () => {
  expect(output('failure', { beforeStart })).toBe('1 0 1');
});

test.each([
  ['C frees last', 'free'],
  ['TypeScript frees last', 'syscall'],
])('a double free is caught when %s', (scenario, call) => {
  const { status, report } = run(scenario, { beforeStart });
  expect(status).toBe(139);
  expect(report).toMatch(
    new RegExp(`^double-free: free\\(0x\\w+\\) names a block that is already free\n +at ${call}\n +at main`),
  );
});
