import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { failSyscall, traceSyscalls } from '../debug/index.js';
import * as u from '../index.js';
import { posix, SIGUSR1, SYS_kill } from '../posix/index.js';
import { caller } from '../syscalls/test-support/caller.js';

const { createPlatform, definePlugin } = u;

describe.each([false, true])("an outside handler's failures (checked: %s)", (checked) => {
  function withCall(handler: (platform: u.Platform, word: number) => unknown) {
    const platform = createPlatform({ checked });
    platform.syscalls.register({ number: 1000, name: 'mine', handler: (word) => handler(platform, word) });
    return platform;
  }

  test('a bad pointer is EFAULT', () => {
    const platform = withCall(({ memory }, at) => memory.getU8(at));
    expect([0, 8, 0xfffffff0].map((at) => platform.syscall(1000, at).error)).toEqual([u.EFAULT, u.EFAULT, u.EFAULT]);
  });

  test("an unmapped page is EFAULT in the caller's memory", () => {
    const platform = withCall(({ syscalls }, at) => syscalls.caller.view(at, 1)[0]);
    const page = platform.pages.alloc(4096);
    platform.pages.free(page, 4096);
    expect(platform.syscall(1000, page).error).toBe(u.EFAULT);
  });

  test('a bad descriptor is EBADF, and an interceptor sees that', () => {
    const platform = withCall(({ process }, fd) => void process.get(fd));
    const seen: number[] = [];
    platform.syscalls.intercept((_, args, proceed) => seen[seen.push(proceed(args)) - 1]);
    expect([platform.syscall(1000, 1), platform.syscall(1000, 9).error]).toEqual([{ ret: 0, error: 0 }, u.EBADF]);
    expect([seen, platform.syscalls.find('mine')!.handler(9)]).toEqual([[0, -u.EBADF], -u.EBADF]);
  });

  test('a double free, or a result that is no number, is no errno', () => {
    const platform = withCall(({ heap }, ptr) => (heap.free(ptr), heap.free(ptr)));
    expect(() => platform.syscall(1000, platform.heap.alloc(8))).toThrow('double-free');
    expect(() => withCall(() => Promise.resolve(1) as never).syscall(1000)).toThrow('must be a number, not a Promise');
  });

  test("a signal handler's own fault is not taken for the call's", () => {
    const platform = createPlatform({ checked });
    platform.use(posix).sigaction(SIGUSR1, { handler: () => platform.memory.getU8(0) });
    expect(() => platform.syscall(SYS_kill, 0, SIGUSR1)).toThrow(u.MemoryFault);
  });
});

test('an interceptor fails a call by throwing, as a handler does', () => {
  const platform = createPlatform();
  platform.syscalls.intercept(() => u.failCall(u.EIO));
  expect(platform.syscall(u.SYS_getpid).error).toBe(u.EIO);
});

test('a plugin may register a call that the platform only offers', () => {
  const { platform, call } = caller();
  const mine = (isBroken: boolean) =>
    definePlugin({
      name: 'parent',
      setup({ syscalls }) {
        syscalls.register({ number: u.SYS_getppid, name: 'getppid', handler: () => 77 });
        if (isBroken) throw new Error('no luck');
      },
    });
  expect(() => platform.use(mine(true))).toThrow('no luck');
  expect(call('getppid')).toBe(0);
  platform.use(mine(false));
  expect([call('getppid'), [...platform.syscalls].filter(({ name }) => name === 'getppid').length]).toEqual([77, 1]);
});

test('a setup that throws is taken back whole, but not what it required', () => {
  const { platform, attempt, write } = caller();
  const events: string[] = [];
  const base = definePlugin({
    name: 'base',
    setup: (p) => {
      p.onDispose(() => events.push('base cleaned'));
      p.process.extend((before) => ({ transfer: (...args) => (events.push('base saw'), before.transfer(...args)) }));
    },
  });
  const broken = definePlugin({
    name: 'broken',
    setup(p) {
      p.onDispose(() => events.push('broken cleaned'));
      p.process.extend(() => ({ transfer: () => u.failCall(u.EIO) }));
      p.use(base);
      p.onDispose(() => events.push('broken cleaned again'));
      p.onRollback(() => events.push('undone'));
      p.onInstall(() => events.push('broken listened'));
      p.syscalls.intercept(() => -1);
      p.syscalls.interceptAll(() => -1);
      p.syscalls.addTable({ name: 'own', unknownCall: 1, badPointer: 2 });
      throw new Error('no luck');
    },
  });
  expect(() => platform.use(broken)).toThrow('no luck');
  platform.use(u.byteKernels);
  expect([attempt('getpid'), write(1, 'x'), platform.syscalls.tables().length]).toEqual([1, 1, 1]);
  platform[Symbol.dispose]();
  expect(events).toEqual(['undone', 'base saw', 'base cleaned']);
});

test('conditions.register claims nothing when it fails', () => {
  const { conditions } = createPlatform();
  conditions.register({ module: 'first', id: 900 });
  expect(() => conditions.register({ module: 'second', id: 900 })).toThrow('range 900');
  expect(() => conditions.register({ module: 'first', id: 901 })).toThrow("'first'");
  expect(conditions.register({ module: 'second', id: 901 }).ok).toBe(901 * 127);
});

describe('disposal', () => {
  test('runs any number of clean-ups, and reports every failure', () => {
    const platform = createPlatform();
    let ran = 0;
    for (let i = 0; i < 50_000; i++) platform.onDispose(() => ran++);
    for (const errno of [u.EIO, u.ENOSPC]) platform.onDispose(() => u.failCall(errno));
    const errors = [expect.objectContaining({ errno: u.ENOSPC }), expect.objectContaining({ errno: u.EIO })];
    expect(() => platform[Symbol.dispose]()).toThrow(expect.objectContaining({ name: 'AggregateError', errors }));
    expect(ran).toBe(50_000);
  });

  test('reports output that the last flush lost, after closing everything', () => {
    const { platform, pipe } = caller();
    const streams = platform.use(u.stdio);
    streams.fputs('notes', streams.fdopen(pipe()[1], 'w'));
    failSyscall(platform, 'write', u.ENOSPC);
    expect(() => platform[Symbol.dispose]()).toThrow('output was lost (descriptor 4: No space left on device)');
    expect(platform.process.descriptors()).toEqual([]);
  });

  test('reports a file that fails to close, and closes the rest', () => {
    const platform = createPlatform();
    let closed = 0;
    const file = (close: () => void) => ({ stat: () => ({ mode: u.S_IFREG }), close });
    for (const close of [() => closed++, () => u.failCall(u.EDQUOT), () => closed++])
      platform.process.add(file(close), 0);
    expect(() => platform[Symbol.dispose]()).toThrow(expect.objectContaining({ errno: u.EDQUOT }));
    expect(closed).toBe(2);
  });
});

test.each([false, true])("a plugin's functions keep new, their properties and this (checked: %s)", (checked) => {
  function Point(this: { x: number }, x: number) {
    this.x = x;
  }
  function self(this: unknown) {
    return this;
  }
  const area = Object.assign((a: number, b: number) => a * b, { sides: 7 });
  const api = createPlatform({ checked }).use(definePlugin({ name: 'shapes', setup: () => ({ Point, area, self }) }));
  const point = new (api.Point as never as new (x: number) => { x: number })(3);
  expect([point.x, point instanceof api.Point, point instanceof Point]).toEqual([3, true, true]);
  expect([api.area(2, 3), api.area.sides, api.area.length, api.self.name]).toEqual([6, 7, 2, 'self']);
  expect(api.self.call(point)).toBe(point);
});

test('onInstall tells of each plugin, and of who asked for it', () => {
  const platform = createPlatform();
  const base = definePlugin({ name: 'base', setup: () => 'b' });
  const top = definePlugin({ name: 'top', requires: [base], setup: () => 't' });
  const told: unknown[] = [];
  const stop = platform.onInstall(({ plugin, api, requiredBy }) => told.push([plugin.name, api, requiredBy]));
  for (const plugin of [top, top, base, base]) platform.use(plugin);
  stop();
  platform.use(u.byteKernels);
  expect(told).toEqual([
    ['base', 'b', 'top'],
    ['top', 't', undefined],
    ['base', 'b', undefined],
  ]);
});

test('options that a plugin does not name are a TypeError', () => {
  const sized = definePlugin({ name: 'p', optionNames: ['size'], setup: (_, options?: { size: number }) => options });
  const platform = createPlatform();
  const refusal = new TypeError("p's options has the unknown key 'sise'; it takes size");
  expect(() => platform.use(sized, { sise: 1 } as never)).toThrow(refusal);
  expect(() => platform.use(u.stdio, { size: 1 } as never)).toThrow('it takes none');
  expect(platform.use(sized, { size: 1 })).toEqual({ size: 1 });
});

test('a plugin states the oldest platform that it works on', () => {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  const use = (platformVersion: string) => () =>
    createPlatform().use(definePlugin({ name: 'p', platformVersion, setup: () => 1 }));
  expect(createPlatform().version).toBe(version);
  expect([version, `>=${version}`, '0', '0.1', '0.0.10'].map((oldest) => use(oldest)())).toEqual([1, 1, 1, 1, 1]);
  for (const later of ['0.10', '0.99.1', '12']) {
    expect(use(later)).toThrow(`plugin 'p' needs platform-x86 ${later} or later, and this is ${version}`);
  }
  expect(use('~0.1')).toThrow('platformVersion must be the oldest version that will do');
});

test("a table of a plugin's own is traced and failed, and Linux's interceptors do not see it", () => {
  const platform = createPlatform();
  const lines: string[] = [];
  using _fault = failSyscall(platform, 'Peek', 300, { nth: 3 });
  using _linuxFault = failSyscall(platform, 4, u.EIO);
  using _trace = traceSyscalls(platform, (line) => lines.push(line));
  platform.syscalls.intercept(() => -u.EPERM);
  const describeError = (error: number) => (error === 300 ? { name: 'BUSY', message: 'try later' } : undefined);
  const table = platform.syscalls.addTable({ name: 'own', unknownCall: 7, badPointer: 8, describeError });
  table.define(4, 'Peek uint', (at) => platform.memory.getU8(at));
  const at = platform.heap.allocString('A');
  expect([at, 0, at].map((word) => table.invoke(4, [word]))).toEqual([65, -8, -300]);
  expect(table.invoke(5, [])).toBe(-7);
  expect(lines.slice(0, 3)).toEqual([
    `own:Peek(${at}) = 65`,
    'own:Peek(0) = -8',
    `own:Peek(${at}) = -300 BUSY (try later)`,
  ]);
  expect(() => platform.syscalls.addTable(table.options)).toThrow("the table of system calls 'own'");
});

test('writeAll goes on after short writes and EINTR, and says how far it came', () => {
  const host = u.defaultHost();
  const platform = createPlatform({ host });
  platform.syscalls.intercept((_, args, proceed) => proceed(args.with(2, Math.min(args[2], 2))));
  failSyscall(platform, 'write', u.EINTR, { nth: 2 });
  const text = platform.heap.allocString('abcdefg');
  expect([u.writeAll(platform, 1, text, 7), host.stdout.text()]).toEqual([{ done: 7, error: 0 }, 'abcdefg']);
  failSyscall(platform, 'write', u.ENOSPC, { nth: 3 });
  expect(u.writeAll(platform, 1, text, 7)).toEqual({ done: 4, error: u.ENOSPC });
});
