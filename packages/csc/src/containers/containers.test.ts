import { createPlatform, MemoryFault } from '@undercroft/platform-x86';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AvlTree, CSCsymbolType, HashTable, List, MemList, SymbolTable } from '../index.js';
import { BALANCE, LEFT, RIGHT } from './tree-nodes.js';

/** Runs `check` on generated steps. Each run must free all that it allocated. */
function model<Step>(step: fc.Arbitrary<Step>, check: (platform, steps: Step[], source: number) => void) {
  const platform = createPlatform();
  const source = platform.allocStatic(300);
  for (let i = 0; i < 300; i++) platform.memory.setU8(source + i, i);
  fc.assert(
    fc.property(fc.array(step, { maxLength: 200, size: 'max' }), (steps) => {
      check(platform, steps, source);
      expect(platform.heap.stats().liveBlocks).toBe(0);
    }),
    { numRuns: 15 },
  );
}

describe('HashTable', () => {
  test.each(['integer', 'string'] as const)('with %s keys behaves as a Map', (kind) => {
    const step = fc.tuple(fc.constantFrom('put', 'put', 'ensure', 'delete', 'delete'), fc.nat(60), fc.nat(40));
    model(step, (platform, steps, source) => {
      const { memory } = platform;
      using table = new HashTable(platform, kind, { seed: steps.length });
      const map = new Map();
      const bytes = (ptr: number, size: number) => memory.readBytes(ptr, size).join();
      for (const [action, n, size] of steps) {
        const key = kind === 'integer' ? (n << 27) + (n >> 5) : 'é'.repeat(n % 7) + (n || '');
        const known = map.get(key);
        expect([table.has(key), table.sizeOf(key)]).toEqual([map.has(key), known?.size]);
        if (action === 'delete') expect(table.delete(key)).toBe(map.delete(key));
        else if (action === 'put') expect(table.put(key, source + n, size)).toBe(!known);
        else expect(table.ensure(key, size)).toBe(table.get(key));
        if (action === 'delete' || known) continue;
        const content = action === 'put' ? bytes(source + n, size) : new Uint8Array(size).join();
        map.set(key, { size, content, item: table.get(key) });
      }
      const found = Array.from(table, ({ key, item, size }) => [
        kind === 'string' ? memory.readString(key) : key,
        { size, item, content: bytes(item, size) },
      ]);
      expect([found, table.size]).toEqual([[...map], map.size]);
    });
  });

  test('tells apart strings of equal hash, through a deletion', () => {
    const platform = createPlatform();
    const table = new HashTable(platform, 'string', { seed: 1 });
    const twins = ['k43243', 'k47374'];
    const [a, b] = twins.map((key) => table.hash(platform.heap.allocString(key)));
    const items = twins.map((key) => table.ensure(key, 1));
    expect([a, table.size, twins.map((key) => table.get(key))]).toEqual([b, 2, items]);
    table.delete(twins[0]);
    expect(twins.map((key) => table.get(key))).toEqual([0, items[1]]);
  });

  test('has another secret on each platform', () => {
    const hashes = [0, 1, 2].map(() => new HashTable(createPlatform(), 'integer').hash(1));
    expect(new Set(hashes).size).toBeGreaterThan(1);
  });

  test('iterates as a Map does while entries come and go', () => {
    const table = new HashTable(createPlatform(), 'integer');
    for (const key of [1, 2, 3]) table.ensure(key, 0);
    const seen: number[] = [];
    for (const { key } of table) {
      seen.push(key);
      table.delete(key);
      table.delete(key + 1);
      if (key === 3) table.ensure(9, 0);
    }
    expect([seen, table.size]).toEqual([[1, 3, 9], 0]);
  });

  test('gives its index back once it has been emptied', () => {
    const platform = createPlatform();
    const table = new HashTable(platform, 'integer');
    for (let key = 0; key < 1000; key++) table.ensure(key, 0);
    for (let key = 1; key < 1000; key++) table.delete(key);
    table.ensure(5, 0);
    expect([table.has(0), table.has(5), platform.heap.stats().liveBytes < 1000]).toEqual([true, true, true]);
  });

  test('names a key that is none', () => {
    const platform = createPlatform();
    const [integers, strings] = [new HashTable(platform, 'integer'), new HashTable(platform, 'string')];
    for (const key of [1.5, NaN, 2 ** 32, '1']) expect(() => integers.get(key as number)).toThrow(String(key));
    expect(integers.ensure(0xffffffff, 0)).toBe(integers.get(-1));
    expect(() => strings.ensure('a\0b', 1)).toThrow('holds a NUL');
    expect(() => strings.get(0)).toThrow(MemoryFault);
    expect(() => new HashTable(platform, 'float' as never)).toThrow('not float');
  });
});

test('List behaves as an array', () => {
  const action = fc.constantFrom('push', 'push', 'pushReference', 'head', 'tail', 'delete');
  model(fc.tuple(action, fc.nat(200)), (platform, steps, source) => {
    using list = new List(platform);
    const array: { node: number; size: number; isCopy: boolean }[] = [];
    for (const [action, n] of steps) {
      if (action === 'push' || action === 'pushReference') {
        array.push({ node: list[action](source + n, n % 50 || 1), size: n % 50 || 1, isCopy: action === 'push' });
      } else if (action === 'delete') {
        const [gone] = array.splice(n % (array.length + 1), 1);
        expect([list.delete(gone?.node ?? source), list.has(gone?.node ?? 0)]).toEqual([gone !== undefined, false]);
      } else {
        const [expected, peeked] = [action === 'head' ? array.pop() : array.shift(), list.peek(action)];
        const popped = list.pop(action);
        expect([peeked?.node, popped?.size, popped?.isCopy]).toEqual([
          expected?.node,
          expected?.size,
          expected?.isCopy,
        ]);
        if (popped?.isCopy) platform.heap.free(popped.item);
      }
    }
    const nodes = (entries: Iterable<{ node: number }>) => Array.from(entries, ({ node }) => node);
    expect([nodes(list.from('tail')), nodes(list).reverse()]).toEqual([nodes(array), nodes(array)]);
    expect([list.size, list.bytes]).toEqual([array.length, array.reduce((sum, { size }) => sum + size, 0)]);
  });
});

describe('AvlTree', () => {
  test('behaves as a sorted Map, and every node is balanced', () => {
    model(fc.oneof(fc.integer(), fc.nat(99)), (platform, tags, source) => {
      const { memory } = platform;
      using tree = new AvlTree(platform);
      const map = new Map<number, number>();
      for (const [i, tag] of tags.entries()) {
        expect([tree.has(tag), tree.insert(tag, source + i, 1)]).toEqual([map.has(tag), !map.has(tag)]);
        if (!map.has(tag)) map.set(tag, i);
      }
      function levels(node: number): number {
        if (node === 0) return 0;
        const [left, right] = [LEFT, RIGHT].map((side) => levels(memory.getU32(node + side)));
        expect([memory.getI32(node + BALANCE), Math.abs(right - left) <= 1]).toEqual([right - left, true]);
        return 1 + Math.max(left, right);
      }
      expect([tree.size, tree.height]).toEqual([map.size, Math.max(levels(tree.root) - 1, 0)]);
      const found = Array.from(tree, ({ tag }) => [tag, memory.getU8(tree.get(tag)!.data)]);
      expect(found).toEqual([...map].sort(([a], [b]) => a - b));
    });
  });

  test.each(['prefix', 'infix', 'postfix'] as const)('visits each node once in %s order as it grows', (order) => {
    const tree = new AvlTree(createPlatform());
    for (let tag = 0; tag < 20; tag++) tree.insert(tag);
    const [before, seen] = [[...tree.traverse(order)], [] as unknown[]];
    for (const entry of tree.traverse(order)) tree.insert(-seen.push(entry));
    expect([seen, tree.size]).toEqual([before, 40]);
  });
});

test.each([false, true])('MemList behaves as a Map of blocks (profiling: %s)', (profiling) => {
  model(fc.tuple(fc.nat(30), fc.nat(300)), (platform, steps) => {
    using list = new MemList(platform, { profiling });
    const map = new Map<number, object>();
    let allocations = 0;
    for (const [tag, size] of steps) {
      if (tag === 7) {
        list.freeAll();
        map.clear();
      } else if (tag % 3 === 0) {
        const address = [...map.keys()][size % (map.size + 1)] ?? 16;
        expect([list.lookup(address), list.free(address)]).toEqual([map.get(address), map.delete(address)]);
      } else {
        const address = list.alloc(size, tag);
        map.set(address, { address, size, tag, freeTag: 0 });
        allocations++;
      }
    }
    expect([[...list].reverse(), list.size]).toEqual([[...map.values()], map.size]);
    expect([...list.history()]).toHaveLength(profiling ? allocations : map.size);
    expect(list.stats()).toMatchObject({ allocations, frees: allocations - map.size });
  });
});

test('SymbolTable gives its own symbols, to change in place', () => {
  const platform = createPlatform();
  const { memory } = platform;
  const table = new SymbolTable(platform);
  using scratch = platform.scratch();
  const symbol = (name: string) => scratch.struct(CSCsymbolType, { name: scratch.string(name), valueFlag: 1 });
  expect(['b', 'a', 'b', 'c'].map((name) => table.put(symbol(name)))).toEqual([true, true, false, true]);
  CSCsymbolType.write(memory, table.get('a'), { type: 9 });
  expect([table.delete('c'), table.has('c'), table.size]).toEqual([true, false, 2]);
  const found = Array.from(table, (ptr) => CSCsymbolType.read(memory, ptr));
  expect(found.map(({ name, type }) => memory.readString(name) + type)).toEqual(['b0', 'a9']);
  expect(() => table.put(scratch.struct(CSCsymbolType))).toThrow('needs a name');
});

test('a container that has been disposed of says so, and a second disposal does nothing', () => {
  const platform = createPlatform();
  const [table, list, tree] = [new HashTable(platform, 'integer'), new List(platform), new AvlTree(platform)];
  const [blocks, symbols, item] = [new MemList(platform), new SymbolTable(platform), platform.allocStatic(4)];
  for (const container of [table, list, tree, blocks, symbols]) {
    container[Symbol.dispose]();
    container[Symbol.dispose]();
    expect(() => [...container]).toThrow('disposed of');
  }
  const uses = [() => table.ensure(1, 1), () => list.push(item, 4), () => tree.insert(1), () => blocks.alloc(1)];
  for (const use of uses) expect(use).toThrow(MemoryFault);
  expect(platform.heap.stats().liveBlocks).toBe(0);
});
