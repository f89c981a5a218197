import { createPlatform, defaultHost, SYS_getpid } from '@undercroft/platform-x86';
import { sweepAllocations } from '@undercroft/platform-x86/debug';
import { expect, test } from 'vitest';
import {
  k_platform_syscall_write,
  kbad_io,
  kbad_mem,
  kbad_usage,
  kcore,
  kiocond_fail_no_room,
  kiomode_read,
  kvarLayout,
} from './index.js';

function start() {
  const host = defaultHost({
    args: ['tool', '日本'],
    env: { HOME: '/home/ada', EMPTY: '', UNSET: undefined, SUM: 'a=b' },
  });
  const platform = createPlatform({ host });
  return { host, platform, memory: platform.memory, k: platform.use(kcore) };
}

test("entry gets the host's arguments, variables and streams", () => {
  const { host, platform, memory, k } = start();
  const status = k.klaunch((e) => {
    expect([e.argc, e.args, e.platform === platform]).toEqual([2, ['tool', '日本'], true]);
    expect([memory.readString(memory.getU32(e.argv + 4)), memory.getU32(e.argv + 8)]).toEqual(['日本', 0]);
    const { name, val, platform: native } = kvarLayout.read(memory, e.vars);
    expect([name.size, memory.readString(name.ptr.ref), val.size, memory.readString(native)]).toEqual([
      4,
      'HOME',
      9,
      'HOME=/home/ada',
    ]);
    expect(['HOME', 'EMPTY', 'SUM'].map((key) => memory.readString(k.kgetvar(e, key)))).toEqual([
      '/home/ada',
      '',
      'a=b',
    ]);
    expect([k.kgetvar(e, 'UNSET'), k.kgetvar(e, 'HOM')]).toEqual([0, 0]);
    k.kiosend(e.std, 'out', null);
    k.kiosend(e.err, 'err', null);
    return kbad_io;
  });
  expect([status, host.stdout.text(), host.stderr.text()]).toEqual([74, 'out', 'err']);
  expect(platform.heap.stats().liveBlocks).toBe(0);
});

test('kstop ends the program, and a status keeps its low byte', () => {
  const { k } = start();
  expect([k.klaunch(() => k.kstop(kbad_usage)), k.klaunch(() => 258), k.klaunch(() => undefined as never)]).toEqual([
    64, 2, 0,
  ]);
});

test('an asynchronous entry keeps its kenv until it ends', async () => {
  const { platform, memory, k } = start();
  const status = k.klaunch(
    async (e) => {
      await Promise.resolve();
      return k.kstop(memory.readString(k.kgetvar(e, 'A')).length);
    },
    { vars: { A: 'abc' } },
  );
  expect([await status, platform.heap.stats().liveBlocks]).toEqual([3, 0]);
});

test('an entry may return any thenable', async () => {
  const { platform, memory, k } = start();
  const status = k.klaunch(
    (e) => ({ then: (resolve) => resolve(memory.readString(k.kgetvar(e, 'SUM')).length) }) as never,
  );
  expect([await status, platform.heap.stats().liveBlocks]).toEqual([3, 0]);
});

test('kiosend sends the bytes of any binary data, even a view that its own copy makes stale', () => {
  const { host, platform, memory, k } = start();
  const out = k.kiofd(-1, 1);
  const { buffer } = new TextEncoder().encode('abcd');
  for (const data of [buffer, new Uint16Array(buffer, 2), new DataView(buffer, 0, 1), [33]]) k.kiosend(out, data);
  expect(host.stdout.text()).toBe('abcdcda!');

  const size = 2 ** 21;
  const view = memory.view(platform.heap.alloc(size), size).fill(65);
  k.kiosendall(out, view);
  expect(host.stdout.text() === `abcdcda!${'A'.repeat(size)}`).toBe(true);
  expect(() => k.kiosend(out, view)).toThrow('data is a stale view');
});

test('an error in entry passes through, and nothing leaks', () => {
  const { platform, k } = start();
  expect(() => k.klaunch(() => JSON.parse('{'))).toThrow(SyntaxError);
  expect(() => k.klaunch(() => 'done' as never)).toThrow('entry must return an exit status, not done');
  expect(platform.heap.stats().liveBlocks).toBe(0);
});

test('k_platform_syscall takes its arguments from either side', () => {
  const { host, platform, memory, k } = start();
  using scratch = platform.scratch();
  const words = [1, scratch.string('hi'), 2];
  const array = scratch.bytes(new Uint8Array(Uint32Array.from(words).buffer));
  expect(k.k_platform_syscall(k_platform_syscall_write, 3, words)).toEqual({ ret: 2, error: 0 });
  expect(k.k_platform_syscall(k_platform_syscall_write, 3, array)).toEqual({ ret: 2, error: 0 });
  expect(host.stdout.text()).toBe('hihi');
  expect(k.k_platform_syscall(SYS_getpid, 0, 0).ret).toBe(host.pid);
  expect(() => k.k_platform_syscall(k_platform_syscall_write, 3, [1])).toThrow(RangeError);

  const [result, error] = [scratch.cell(), scratch.cell()];
  k.k_platform_syscall_raw(result, error, k_platform_syscall_write, 3, [99, words[1], 2]);
  expect([memory.getI32(result), memory.getI32(error)]).toEqual([-1, 9]);
  k.k_platform_syscall_raw(result, error, k_platform_syscall_write, 7, array);
  expect([memory.getI32(result), memory.getI32(error)]).toEqual([-1, -1]);
});

test('each failed allocation gives a status or a condition, and leaks nothing', () => {
  const long = 'x'.repeat(20_000);
  const outcomes: unknown[] = [];
  const host = defaultHost();
  const { problems } = sweepAllocations(
    (platform) => {
      const k = platform.use(kcore);
      const conds: number[] = [];
      const status = k.klaunch((e) => {
        conds.push(k.kiosendall(e.std, long), k.kioopen(long, kiomode_read).cond);
        return 0;
      });
      outcomes.push([status, ...conds.map((cond) => cond === kiocond_fail_no_room)]);
    },
    { host },
  );
  expect([problems, outcomes]).toEqual([[], [[kbad_mem], [0, true, false], [0, false, true], [0, false, false]]]);
  expect(host.stderr.text()).toBe('out of memory for the arguments and the environment\n');
});
