import { describe, expect, test } from 'vitest';
import { createPlatform, defaultHeap, definePlugin, PluginError } from '../index.js';

const withSyscall = (name, number) =>
  definePlugin({ name, setup: ({ syscalls }) => syscalls.register({ number, name, handler: (a, b) => a + b }) });

describe('use', () => {
  test('installs what is required first, once for each platform', () => {
    const order: string[] = [];
    const base = definePlugin({ name: 'base', setup: () => ({ id: order.push('base') }) });
    const top = definePlugin({ name: 'top', requires: [base], setup: () => ({ id: order.push('top') }) });
    const platform = createPlatform();
    expect(platform.use(top)).toBe(platform.use(top));
    expect(platform.use(base).id).toBe(1);
    expect(createPlatform().use(base)).not.toBe(platform.use(base));
    expect(order).toEqual(['base', 'top', 'base']);
  });

  test('passes options, and refuses others later rather than ignoring them', () => {
    const plugin = definePlugin({ name: 'p', setup: (_, options?: { size: number }) => ({ ...options }) });
    const platform = createPlatform();
    expect(platform.use(plugin, { size: 2 })).toEqual({ size: 2 });
    expect(platform.use(plugin, { size: 2 })).toBe(platform.use(plugin));
    expect(() => platform.use(plugin, { size: 3 })).toThrow("plugin 'p' is already installed with other options");
  });

  test('names the whole of a cycle', () => {
    const a = definePlugin({ name: 'a', setup: (platform) => platform.use(b) });
    const b = definePlugin({ name: 'b', requires: [a], setup: () => 0 });
    expect(() => createPlatform().use(a)).toThrow("plugin 'a' requires itself: a → b → a");
  });

  test('names both sides of a clash', () => {
    const platform = createPlatform();
    platform.use(withSyscall('first', 900));
    expect(() => platform.use(withSyscall('first', 901))).toThrow("plugin 'first' has the name of another plugin");
    expect(() => platform.use(withSyscall('second', 900))).toThrow(/'second' cannot register .* 900.*'first' has it/);
    expect(() => platform.use(withSyscall('third', 4))).toThrow('the platform has it');
    const copycat = definePlugin({ name: 'copycat', setup: ({ allocators }) => allocators.register(defaultHeap) });
    expect(() => platform.use(copycat)).toThrow("plugin 'copycat' cannot register the allocator 'platform heap'");
  });

  test('a setup that throws leaves nothing registered, and may be tried again', () => {
    const cause = new Error('no luck');
    let broken = true;
    const plugin = definePlugin({
      name: 'flaky',
      setup({ syscalls, allocators, conditions }) {
        syscalls.register({ number: 900, name: 'answer', handler: () => 42 });
        allocators.register({ ...defaultHeap, name: 'mine' });
        conditions.register({ module: 'flaky', id: 9 });
        if (broken) throw cause;
      },
    });
    const platform = createPlatform();
    expect(() => platform.use(plugin)).toThrow(new PluginError('flaky', 'failed to set up: no luck', { cause }));
    expect(platform.syscall(900)).toEqual({ ret: -1, error: 38 });
    expect(() => platform.allocators.create('mine')).toThrow("no allocator is named 'mine'");
    expect(platform.conditions.describe(9 * 127)).toBeUndefined();
    broken = false;
    platform.use(plugin);
    expect(platform.syscall(900).ret).toBe(42);
    expect([...platform.allocators].map(({ name }) => name)).toEqual(['platform heap', 'mine']);
  });

  test('refuses what is no plugin', () => {
    expect(() => createPlatform().use(undefined)).toThrow('takes a plugin');
    expect(() => definePlugin({ name: 'x' })).toThrow("plugin 'x' needs a setup function");
  });
});

describe('system calls', () => {
  test('take six words at most, as unsigned numbers', () => {
    const platform = createPlatform();
    platform.use(withSyscall('add', 900));
    expect(platform.syscall(900, -2, 1, 0, 0, 0, 0)).toEqual({ ret: 0xffffffff, error: 0 });
    expect(platform.syscall(900, 1, 2, 3, 4, 5, 6, 7)).toEqual({ ret: -1, error: -1 });
    expect(() => platform.syscall(900, 1, 2 ** 32)).toThrow('argument 2 of system call 900');
  });

  test('pass through interceptors, the newest first, until these are removed', () => {
    const platform = createPlatform();
    platform.use(withSyscall('add', 900));
    const stop = platform.syscalls.intercept((_, args, proceed) => proceed(args) * 10);
    platform.syscalls.intercept((_, args, proceed) => proceed(args) + 1);
    expect(platform.syscall(900, 1, 2).ret).toBe(31);
    stop();
    expect(platform.syscall(900, 1, 2).ret).toBe(4);
  });
});

describe('conditions', () => {
  test('each module gets 127 codes: ok, the partial ones, fail, the failures', () => {
    const { conditions } = createPlatform();
    const disk = conditions.register({
      module: 'disk',
      partial: { slow: 'it is slow' },
      failures: { full: 'no room' },
    });
    const net = conditions.register({ module: 'net' });
    expect(disk.ok % 127).toBe(0);
    expect([disk.slow, disk.fail, disk.full, net.ok].map((code) => code - disk.ok)).toEqual([1, 2, 3, 127]);
    expect(conditions.describe(disk.full)).toEqual({
      code: disk.full,
      module: 'disk',
      name: 'disk_cond_full',
      message: 'no room',
      outcome: 'fail',
    });
    expect(conditions.describe(disk.full + 1)).toBeUndefined();
  });

  test('too many, a repeated name, or a taken range are refused', () => {
    const { conditions } = createPlatform();
    const failures = Object.fromEntries(Array.from({ length: 126 }, (_, i) => [`f${i}`, '']));
    expect(() => conditions.register({ module: 'big', failures })).toThrow('128 conditions');
    expect(() => conditions.register({ module: 'twice', failures: { ok: '' } })).toThrow('names a condition twice');
    conditions.register({ module: 'a', id: 3 });
    expect(() => conditions.register({ module: 'b', id: 3 })).toThrow('the condition range 3');
  });
});

test('disposal runs every clean-up once, the newest first, even if one throws', () => {
  const platform = createPlatform();
  const order: number[] = [];
  platform.onDispose(() => order.push(1));
  platform.onDispose(() => {
    order.push(2);
    throw new Error('stuck');
  });
  expect(() => platform[Symbol.dispose]()).toThrow('stuck');
  platform[Symbol.dispose]();
  expect(order).toEqual([2, 1]);
});
