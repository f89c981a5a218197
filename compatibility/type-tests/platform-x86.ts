import {
  array,
  byteArray,
  charArray,
  createPlatform,
  defaultHost,
  definePlugin,
  type Host,
  type Ptr,
  struct,
  union,
  type ValueOf,
} from '@undercroft/platform-x86';
import { type AbiTable, defineAbi } from '@undercroft/platform-x86/abi';
import { failAllocation } from '@undercroft/platform-x86/debug';
import { nodeHost } from '@undercroft/platform-x86/node';
import { type Posix, posix } from '@undercroft/platform-x86/posix';
import { allocatorConformance } from '@undercroft/platform-x86/testing';
import { expectTypeOf } from 'vitest';

const platform = createPlatform({ host: nodeHost({ root: '.' }), checked: true });
const { memory, heap } = platform;

export function plugins() {
  const counter = definePlugin({
    name: 'counter',
    setup: (_, options?: { start: number }) => ({ next: () => options?.start ?? 0 }),
  });
  expectTypeOf(platform.use(counter, { start: 1 })).toEqualTypeOf<{ next: () => number }>();
  expectTypeOf(platform.use(posix)).toEqualTypeOf<Posix>();
  expectTypeOf(defineAbi({ plugin: counter, headers: {} })).toExtend<AbiTable>();
  // @ts-expect-error an option of the wrong type
  platform.use(counter, { start: '1' });
  // @ts-expect-error a misspelt option
  platform.use(counter, { begin: 1 });
  // @ts-expect-error options for a plugin that takes none
  platform.use(posix, {});
  // @ts-expect-error a plugin with no setup
  definePlugin({ name: 'empty' });

  const codes = platform.conditions.register({ module: 'own', failures: { too_late: 'too late' } });
  expectTypeOf(codes).toEqualTypeOf<Readonly<Record<'ok' | 'fail' | 'too_late', number>>>();
}

export function layouts(ptr: Ptr) {
  const point = struct('i386', { x: 'i32', y: 'i32' });
  const shape = struct('wasm32', {
    id: 'u64',
    name: charArray(8),
    mark: byteArray(2),
    corners: array('wasm32', point, 4),
  });
  expectTypeOf<ValueOf<typeof shape>>().toEqualTypeOf<{
    id: bigint;
    name: string;
    mark: Uint8Array;
    corners: { x: number; y: number }[];
  }>();
  expectTypeOf(shape.get(memory, ptr, 'id')).toEqualTypeOf<bigint>();
  expectTypeOf(union('i386', { real: 'f32', next: 'ptr' }).read(memory, ptr)).toEqualTypeOf<{
    real: number;
    next: number;
  }>();
  shape.write(memory, ptr, { mark: [1, 2], corners: [{ x: 1 }] });
  // @ts-expect-error a field that is not there
  point.get(memory, ptr, 'z');
  // @ts-expect-error text for a number
  point.set(memory, ptr, 'x', '1');
  // @ts-expect-error a misspelt field, deep inside
  shape.write(memory, ptr, { corners: [{ z: 1 }] });
  // @ts-expect-error a scalar that is not there
  struct('i386', { x: 'int' });
  // @ts-expect-error an ABI that is not there
  struct('arm', { x: 'i32' });
}

export function scratch() {
  const point = struct('i386', { x: 'i32' });
  expectTypeOf(platform.scratch((s) => memory.readString(s.string('text')))).toEqualTypeOf<string>();
  expectTypeOf(platform.scratch(async (s) => s.cell())).toEqualTypeOf<Promise<Ptr>>();
  using cells = platform.scratch();
  expectTypeOf(cells.struct(point, { x: 1 })).toEqualTypeOf<Ptr>();
  // @ts-expect-error a field of another layout
  cells.struct(point, { y: 1 });
}

export function accessors(ptr: Ptr) {
  expectTypeOf(memory.getU64(ptr)).toEqualTypeOf<bigint>();
  expectTypeOf(platform.syscall(45, 0).error).toEqualTypeOf<number>();
  // @ts-expect-error text for a pointer
  heap.free('text');
  // @ts-expect-error the platform's parts are fixed
  platform.heap = heap;
}

export function hostsAndTools() {
  expectTypeOf(defaultHost().stdout.text()).toEqualTypeOf<string>();
  expectTypeOf({ ...nodeHost(), args: ['own'] }).toExtend<Host>();
  expectTypeOf(failAllocation(platform, 1)).toExtend<Disposable>();
  expectTypeOf(allocatorConformance((own) => own.heap)[0].name).toEqualTypeOf<string>();
  // @ts-expect-error a misspelt option
  createPlatform({ maxbytes: 1 });
  // @ts-expect-error a host with most parts missing
  createPlatform({ host: { args: [] } });
  // @ts-expect-error one folder for a list of them
  nodeHost({ dirs: '.' });
  // @ts-expect-error an allocator that cannot free
  allocatorConformance(() => ({ alloc: () => 0 }));
}
