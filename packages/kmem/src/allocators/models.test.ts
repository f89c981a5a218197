import { createPlatform } from '@undercroft/platform-x86';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HeapAllocator, LinearAllocator, PoolAllocator, RefAllocator, TreeAllocator } from '../index.js';

/** Runs seeded steps, each an operation and two numbers, against a model that `begin` makes. */
function check(
  operations: number,
  begin: (platform: ReturnType<typeof createPlatform>) => (operation: number, a: number, b: number) => void,
) {
  const platform = createPlatform();
  const steps = fc.array(fc.tuple(fc.nat(operations - 1), fc.nat(999), fc.nat(999)), { minLength: 60, maxLength: 150 });
  fc.assert(
    fc.property(steps, (list) => {
      const step = begin(platform);
      for (const [operation, a, b] of list) step(operation, a, b);
    }),
    { numRuns: 25 },
  );
}

const pick = <Item>([...items]: Iterable<Item>, n: number) => items[n % items.length];
const sorted = (items: Iterable<number>) => [...items].sort((a, b) => a - b);

test('linear memory follows a stack of blocks with marks', () => {
  check(8, (platform) => {
    const linear = new LinearAllocator(platform);
    let blocks: { ptr: number; size: number; serial: number }[] = [];
    const marks: { mark: number; serial: number }[] = [];
    let serial = 0;
    return (operation, a, b) => {
      if (operation < 4 || blocks.length === 0) {
        const size = b % 4 === 0 ? a * 20 : a % 70;
        const ptr = linear.alloc(size);
        expect(blocks.some((other) => ptr < other.ptr + (other.size || 1) && other.ptr < ptr + (size || 1))).toBe(
          false,
        );
        platform.memory.fill(ptr, 1, size);
        blocks.push({ ptr, size, serial: serial++ });
      } else if (operation < 6) {
        const [{ ptr }] = blocks.splice(operation === 4 ? -1 : a % blocks.length, 1);
        linear.free(ptr);
        expect(() => linear.free(ptr)).toThrow(/already free|not the start/);
      } else if (operation === 6 || marks.length === 0) {
        marks.push({ mark: linear.mark(), serial });
      } else {
        const [target] = marks.splice(a % marks.length);
        linear.release(target.mark);
        blocks = blocks.filter((block) => block.serial < target.serial);
      }
      expect(blocks.map(({ ptr }) => linear.usableSize(ptr))).toEqual(blocks.map(({ size }) => size));
      expect(linear.stats().liveBlocks).toBe(blocks.length);
    };
  });
});

test('the heap follows a map of strings', () => {
  check(5, (platform) => {
    const heap = new HeapAllocator(platform);
    const texts = new Map<number, string>();
    return (operation, a, b) => {
      const old = operation < 2 || texts.size === 0 ? 0 : pick(texts.keys(), a);
      const text = texts.get(old) ?? '';
      texts.delete(old);
      if (operation === 2) heap.free(old);
      else {
        if (operation === 3 && old !== 0) heap.taint(old);
        const ptr = heap.realloc(old, b);
        expect(platform.memory.readString(ptr, Math.min(b, text.length))).toBe(text.slice(0, b));
        texts.set(ptr, String(a).repeat(b).slice(0, b));
        platform.memory.writeUtf8(ptr, texts.get(ptr)!);
      }
      expect(sorted(heap)).toEqual(sorted(texts.keys()));
      expect(heap.stats().liveBytes).toBe([...texts.values()].join('').length);
    };
  });
});

test.each([0, 12])('a pool of %i cells follows a set', (limit) => {
  check(3, (platform) => {
    const size = limit * (1008 + platform.tracker.redZone) + 15;
    const pool = new PoolAllocator(
      platform,
      1000,
      limit ? { ptr: platform.heap.alloc(size + 1) + 1, size } : undefined,
    );
    const live = new Map<number, number>();
    return (operation, a, b) => {
      if (operation < 2 || live.size === 0) {
        const ptr = pool.alloc();
        expect([ptr === 0, live.has(ptr), ptr % 16]).toEqual([limit > 0 && live.size === limit, false, 0]);
        if (ptr === 0) return;
        platform.memory.setU32(ptr + 996, b);
        live.set(ptr, b);
      } else {
        const [ptr, value] = pick(live, a);
        expect(platform.memory.getU32(ptr + 996)).toBe(value);
        pool.free(ptr);
        live.delete(ptr);
      }
      expect(sorted(pool)).toEqual(sorted(live.keys()));
    };
  });
});

test('reference counts follow a model in which objects hold each other', () => {
  check(4, (platform) => {
    const refs = new RefAllocator(platform);
    const objects = new Map<number, { count: number; holds?: number }>();
    const handles: number[] = [];
    const destroyed: number[] = [];
    return (operation, a, b) => {
      if (operation === 0 || handles.length === 0) {
        const holds = b % 2 ? handles.splice(a % (handles.length || 1), 1)[0] : undefined;
        const ptr = refs.alloc(b, (self) => {
          destroyed.push(self);
          refs.free(holds ?? 0);
        });
        objects.set(ptr, { count: 1, holds });
        handles.push(ptr);
      } else if (operation === 1) {
        handles.push(refs.retain(pick(handles, a)));
        objects.get(handles.at(-1)!)!.count++;
      } else {
        const [dropped] = handles.splice(a % handles.length, 1);
        refs.free(dropped);
        const expected = [];
        for (
          let ptr: number | undefined = dropped;
          ptr && --objects.get(ptr)!.count === 0;
          ptr = objects.get(ptr)!.holds
        )
          expected.push(ptr);
        for (const ptr of expected) objects.delete(ptr);
        expect(destroyed.splice(0)).toEqual(expected);
      }
      expect(new Map([...refs].map((ptr) => [ptr, refs.references(ptr)]))).toEqual(
        new Map([...objects].map(([ptr, { count }]) => [ptr, count])),
      );
    };
  });
});

test('trees follow a map of parents', () => {
  check(8, (platform) => {
    const tree = new TreeAllocator(platform);
    let parents = new Map<number, number>();
    const isUnder = (node: number, top: number): boolean =>
      node !== 0 && (node === top || isUnder(parents.get(node)!, top));
    return (operation, a, b) => {
      const node = pick(parents.keys(), a);
      const other = pick([0, ...parents.keys()], b);
      if (operation < 4 || parents.size === 0) parents.set(tree.alloc(a, other), other);
      else if (operation < 6) {
        const allowed = !isUnder(other, node);
        expect(tree.move(node, other)).toBe(allowed);
        if (allowed) parents.set(node, other);
      } else if (operation === 6) {
        const moved = tree.realloc(node, b);
        parents = new Map(
          [...parents].map((pair) => pair.map((ptr) => (ptr === node ? moved : ptr)) as [number, number]),
        );
      } else {
        const doomed = [...parents.keys()].filter((ptr) => isUnder(ptr, node));
        expect(sorted(tree.subtree(node))).toEqual(sorted(doomed));
        tree.free(node);
        for (const ptr of doomed) parents.delete(ptr);
      }
      expect(new Map([...tree].map((ptr) => [ptr, tree.parentOf(ptr)]))).toEqual(parents);
    };
  });
});
