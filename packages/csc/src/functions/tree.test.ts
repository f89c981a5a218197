import { describe, expect, test } from 'vitest';
import {
  CSC_BADARG,
  CSC_CORRUPT,
  CSC_DATA_DUP,
  CSC_DATA_NODUP,
  CSC_DO_PROFILING,
  CSC_DUPKEY,
  CSC_NOTFOUND,
  CSC_OK,
} from '../index.js';
import { setUp } from '../test-support/harness.js';

function forest(options?: { checked: false }) {
  const kit = setUp(options);
  const { c, memory } = kit;
  const out = kit.cell();
  const node = (tag: number) => c.CSCbinTreeNodeNew(CSC_DATA_NODUP, tag, 0, 0);
  const tagOf = (each: number) => (c.CSCbinTreeNodeStat(each, 0, out, 0, 0) === CSC_OK ? memory.getI32(out) : null);
  return {
    ...kit,
    node,
    tagOf,
    stat: (tree: number) => kit.outputs((n, h, cs, rs) => c.CSCbinTreeStat(tree, n, h, cs, rs)).slice(1),
    balanced(...tags: number[]) {
      const tree = c.CSCbinTreeNew('test', null, 0, CSC_DO_PROFILING);
      for (const tag of tags) expect(c.CSCbinTreeTagOrderedInsert(tree, node(tag))).toBe(CSC_OK);
      return tree;
    },
    joined(tag: number, left = 0, right = 0) {
      const top = node(tag);
      c.CSCbinTreeNodeJoin(top, left, right);
      return top;
    },
    visited(traverse: typeof c.CSCbinTreeTraverse, method: string, start: number) {
      const tags: unknown[] = [];
      expect(traverse(method, start, (each) => (tags.push(tagOf(each)), CSC_NOTFOUND), 0)).toBe(CSC_NOTFOUND);
      return tags;
    },
  };
}

describe('a balanced tree', () => {
  test.each([
    ['PREFIX', [4, 2, 1, 3, 6, 5, 7]],
    ['INFIX', [1, 2, 3, 4, 5, 6, 7]],
    ['POSTFIX', [1, 3, 2, 5, 7, 6, 4]],
  ])('is traversed in %s order', (method, tags) => {
    const { c, balanced, visited } = forest();
    expect(visited(c.CSCbinTreeTraverse, method, balanced(1, 2, 3, 4, 5, 6, 7))).toEqual(tags);
    expect(visited(c.CSCbinTreeTraverse, method, balanced())).toEqual([]);
  });

  test('stops a traversal with the callback’s result, and serves one that takes the address of a handle', () => {
    const { c, balanced, tagOf, memory } = forest();
    const tree = balanced(1, 2, 3);
    const stopAt = (result: number) => (node: number, tag: number) =>
      tagOf(memory.getU32(node)) === tag ? result : CSC_NOTFOUND;
    expect([CSC_OK, 77].map((result) => c.CSCbinTreeTraverse('INFIX', tree, stopAt(result), 2))).toEqual([CSC_OK, 77]);
  });

  test('has the statistics of its latest insertion', () => {
    const { c, balanced, node, stat } = forest();
    expect([stat(balanced()), stat(balanced(1))].flat()).toEqual([0, 0, 0, 0, 1, 0, 0, 0]);
    expect(stat(balanced(3, 1, 2))).toEqual([3, 1, 2, 2]);
    const tree = balanced(1, 2, 3);
    expect(stat(tree)).toEqual([3, 1, 2, 1]);
    c.CSCbinTreeTagOrderedInsert(tree, node(4));
    expect(stat(tree)).toEqual([4, 2, 2, 0]);
  });

  test('leaves a duplicate with its owner, and searches signed tags', () => {
    const { c, balanced, node, tagOf } = forest();
    const tags = [2 ** 31 - 1, -(2 ** 31), 0, -1];
    const [tree, twin] = [balanced(...tags), node(0)];
    expect([c.CSCbinTreeTagOrderedInsert(tree, twin), c.CSCbinTreeNodeDel(twin)]).toEqual([CSC_DUPKEY, CSC_OK]);
    expect([...tags, 5].map((tag) => tagOf(c.CSCbinTreeTagSearch(tree, tag)))).toEqual([...tags, null]);
    const steer = (each: number, tag: number) => Math.sign(tag - tagOf(each)!);
    expect([0, 5].map((tag) => tagOf(c.CSCbinTreeUserSearch(tree, steer, tag)))).toEqual([0, null]);
  });

  test('follows a client’s order, in which a tag is still found', () => {
    const { c, balanced, node, memory, visited, tagOf } = forest();
    const tree = balanced();
    const descending = (fresh: number, resident: number) => memory.getI32(resident) - memory.getI32(fresh);
    const statuses = [10, 30, 20, 40, 30].map((tag) => c.CSCbinTreeInsert(tree, node(tag), descending));
    expect(statuses).toEqual([CSC_OK, CSC_OK, CSC_OK, CSC_OK, CSC_DUPKEY]);
    expect(visited(c.CSCbinTreeTraverse, 'INFIX', tree)).toEqual([40, 30, 20, 10]);
    expect([10, 40].map((tag) => tagOf(c.CSCbinTreeTagSearch(tree, tag)))).toEqual([10, 40]);
  });

  test('hands over each node’s data, in prefix order, as it is deleted', () => {
    const { c, balanced, bytes, text, liveBlocks } = forest();
    const tree = balanced();
    for (const [tag, word] of ['a', 'bb', 'ccc'].entries()) {
      c.CSCbinTreeTagOrderedInsert(tree, c.CSCbinTreeNodeNew(CSC_DATA_DUP, tag, bytes(word), word.length));
    }
    const seen: unknown[] = [];
    expect(c.CSCbinTreeDel(tree, (tag, size, data) => seen.push(tag, text(data, size)))).toBe(CSC_OK);
    expect([seen, liveBlocks()]).toEqual([[1, 'bb', 0, 'a', 2, 'ccc'], 0]);
  });

  test('may be deleted inside any callback', () => {
    const { c, balanced, node, liveBlocks } = forest();
    const loose = node(9);
    const calls = [
      (tree, callback) => c.CSCbinTreeTraverse('POSTFIX', tree, callback, 0),
      (tree, callback) => c.CSCbinTreeUserSearch(tree, callback, 0),
      (tree, callback) => c.CSCbinTreeInsert(tree, loose, callback),
      (tree, callback) => c.CSCbinTreeDel(tree, callback),
    ];
    const results = calls.map((call) => {
      const tree = balanced(1, 2, 3);
      return call(tree, () => (c.CSCbinTreeDel(tree, () => 0), CSC_NOTFOUND));
    });
    expect(results).toEqual([CSC_NOTFOUND, 0, CSC_CORRUPT, CSC_OK]);
    expect([c.CSCbinTreeNodeDel(loose), liveBlocks()]).toEqual([CSC_OK, 0]);
  });

  test('refuses what would unbalance it, and bad arguments', () => {
    const { c, balanced, node, joined, cell } = forest();
    const tree = balanced(1, 2, 3);
    const inside = c.CSCbinTreeTagSearch(tree, 1);
    const statuses = [
      ...[0, inside, joined(7, node(6))].map((each) => c.CSCbinTreeTagOrderedInsert(balanced(), each)),
      ...[c.CSCbinTreeNodeDel(inside), c.CSCbinTreeNodeBreak(inside, cell(), 0)],
      ...[c.CSCbinTreeNodeJoin(inside, 0, 0), c.CSCbinTreeNodeJoin(node(0), 0, inside)],
      ...[c.CSCbinTreeInsert(tree, node(5), null), c.CSCbinTreeDel(tree, null)],
      ...['infix', 0].map((method) => c.CSCbinTreeTraverse(method, tree, () => 0, 0)),
      c.CSCbinTreeTraverse('INFIX', tree, null, 0),
    ];
    expect(statuses).toEqual(statuses.map(() => CSC_BADARG));
    expect([c.CSCbinTreeUserSearch(tree, null, 0), c.CSCbinTreeTagOrderedInsert(tree, tree)]).toEqual([0, CSC_CORRUPT]);
  });

  test('prints in prefix order', () => {
    const { c, balanced, host } = forest();
    const node = (balance, tag, left) =>
      `\n${'-'.repeat(25)}\n\nbalance:  ${balance}\n    tag:  ${tag}\n   data:  0 bytes at (nil)\n` +
      `LEFT=${left}   RIGHT=NULL\n\n`;
    expect(c.CSCbinTreePrint(balanced(2, 1))).toBe(CSC_OK);
    expect(host.stdout.text()).toBe(
      `\n${'-'.repeat(59)}\n\n   count:  2\n  height:  1\ncompares:  1\n rotates:  0\n` +
        node(-1, 2, 1) +
        node(0, 1, 'NULL'),
    );
  });
});

describe('nodes joined by hand', () => {
  test('hold a copy or a reference', () => {
    const { c, bytes, outputs, text, host } = forest();
    const data = bytes('data');
    const [copy, reference] = [CSC_DATA_DUP, CSC_DATA_NODUP].map((push) => c.CSCbinTreeNodeNew(push, 5, data, 4));
    const stat = (node: number) => outputs((p, t, s, d) => c.CSCbinTreeNodeStat(node, p, t, s, d));
    expect(stat(reference)).toEqual([CSC_OK, CSC_DATA_NODUP, 5, 4, data]);
    const [, push, , , held] = stat(copy);
    expect([push, held === data, text(held, 4)]).toEqual([CSC_DATA_DUP, false, 'data']);
    expect(c.CSCbinTreeNodePrint(reference)).toBe(CSC_OK);
    expect(host.stdout.text()).toContain(`    tag:  5\n   data:  4 bytes at 0x${data.toString(16)}\n`);
    expect([c.CSCbinTreeNodeNew(0, 1, data, 4), c.CSCbinTreeNodeNew(CSC_DATA_DUP, 1, 0, 4)]).toEqual([0, 0]);
  });

  test('are traversed, searched and broken whatever their tags', () => {
    const { c, node, joined, visited, outputs, tagOf } = forest();
    const [left, right] = [joined(9, 0, node(1)), node(2)];
    const top = joined(1, left, right);
    expect(visited(c.CSCbinTreeNodeTraverse, 'INFIX', top)).toEqual([9, 1, 1, 2]);
    expect(['PREFIX', 'x'].map((method) => c.CSCbinTreeNodeTraverse(method, top, null, 0))).toEqual([
      CSC_NOTFOUND,
      CSC_BADARG,
    ]);
    expect([9, 2, 3].map((tag) => c.CSCbinTreeNodeTagSearch(top, tag))).toEqual([left, right, 0]);
    const turns = [-1, 1, 0];
    expect(c.CSCbinTreeNodeUserSearch(top, () => turns.shift()!, 0)).toBe(c.CSCbinTreeNodeTagSearch(top, 1));
    expect(tagOf(c.CSCbinTreeNodeUserSearch(top, () => 1, 0))).toBe(null);

    expect(c.CSCbinTreeNodeBreak(top, 0, 0)).toBe(CSC_OK);
    expect(outputs((l) => c.CSCbinTreeNodeBreak(top, l, 0))).toEqual([CSC_OK, left]);
    expect(outputs((l, r) => c.CSCbinTreeNodeBreak(top, l, r))).toEqual([CSC_OK, 0, right]);
    expect(visited(c.CSCbinTreeNodeTraverse, 'POSTFIX', top)).toEqual([1]);
  });

  test.each(['PREFIX', 'INFIX', 'POSTFIX'])('can each be deleted by a %s traversal, 20,000 deep', (method) => {
    const { c, joined, liveBlocks } = forest({ checked: false });
    let top = 0;
    for (let tag = 0; tag < 20_000; tag++) top = tag % 2 ? joined(tag, top) : joined(tag, 0, top);
    expect(c.CSCbinTreeNodeTagSearch(top, 19_999)).toBe(top);
    const status = c.CSCbinTreeNodeTraverse(method, top, (node) => c.CSCbinTreeNodeDel(node) || CSC_NOTFOUND, 0);
    expect([status, liveBlocks()]).toEqual([CSC_NOTFOUND, 0]);
  });

  test('report a circle or a dead child, and do not hang', () => {
    const { c, node, joined } = forest();
    const [bottom, dead] = [node(1), node(0)];
    const [top, parent] = [joined(4, joined(3, joined(2, bottom))), joined(5, dead)];
    c.CSCbinTreeNodeJoin(bottom, top, 0);
    c.CSCbinTreeNodeDel(dead);
    for (const root of [top, parent]) {
      expect(c.CSCbinTreeNodeTraverse('POSTFIX', root, null, 0)).toBe(CSC_CORRUPT);
      expect([c.CSCbinTreeNodeTagSearch(root, 9), c.CSCbinTreeNodeUserSearch(root, () => -1, 0)]).toEqual([0, 0]);
    }
  });
});
