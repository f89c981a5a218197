import { ProcessExit, SYS_exit } from '@undercroft/platform-x86';
import { describe, expect, test } from 'vitest';
import { CSC_DATA_NODUP, CSC_IN, CSC_LIST_HEAD, CSC_NOTFOUND, CSC_OK, CSC_OUT, CSC_SHOW_ALL } from '../index.js';
import { listOf, setUp } from '../test-support/harness.js';

/** A tree whose tags are the indexes of `values`, in the order of those. */
function withTree(values, monitor = null) {
  const kit = setUp();
  const { c, memory, outputs } = kit;
  const tree = c.CSCbinTreeNew('t', monitor, 0, 0);
  const newNode = (tag: number) => c.CSCbinTreeNodeNew(CSC_DATA_NODUP, tag, 0, 0);
  const nodes = values.map((_, tag) => newNode(tag));
  const byValue = (a, b) => values[memory.getI32(a)] - values[memory.getI32(b)];
  const statuses = nodes.map((node) => c.CSCbinTreeInsert(tree, node, byValue));
  const valueOf = (node: number) => values[outputs((tag) => c.CSCbinTreeNodeStat(node, 0, tag, 0, 0))[1]];
  return { ...kit, tree, nodes, statuses, valueOf, newNode };
}

describe.each([
  ['fractions', [1.5, 1.25, 1.75]],
  ['differences beyond 32 bits', [0, -2e9, 2e9, 2 ** 32, -(2 ** 33)]],
  ['bigints', [0n, -(2n ** 70n), 1n]],
])('the sign of a comparison counts, with %s', (_, values) => {
  test('in an insertion', () => {
    const { c, tree, statuses, valueOf } = withTree(values);
    const found = [];
    c.CSCbinTreeTraverse('INFIX', tree, (node) => (found.push(valueOf(node)), CSC_NOTFOUND), 0);
    expect([statuses, found]).toEqual([values.map(() => CSC_OK), values.toSorted((a, b) => (a < b ? -1 : 1))]);
  });

  test('in a search', () => {
    const { c, tree, nodes, valueOf } = withTree(values);
    const toward = (value) => (node) => value - valueOf(node);
    expect(values.map((value) => c.CSCbinTreeUserSearch(tree, toward(value), 0))).toEqual(nodes);
    expect(values.map((value) => c.CSCbinTreeNodeUserSearch(nodes[0], toward(value), 0))).toEqual(nodes);
  });

  test('in a list', () => {
    const kit = setUp();
    const { c, memory, bytes, outputs } = kit;
    const list = listOf(kit, ['\0', '\x01', '\x02']);
    c.CSClistSetCFunc(list, (a, b) => values[memory.getU8(a)] - values[memory.getU8(b)]);
    const node = c.CSClistNodeFindByValue(list, CSC_LIST_HEAD, bytes([1]));
    expect(memory.getU8(outputs((item) => c.CSClistNodeStat(node, item, 0))[1])).toBe(1);
  });
});

test.each([NaN, undefined, 'less', Promise.resolve(0)])('a comparison that gives %s is an error', (result) => {
  const kit = withTree([1]);
  const { c, tree, newNode } = kit;
  const list = listOf(kit, ['a']);
  c.CSClistSetCFunc(list, () => result);
  expect(() => c.CSCbinTreeInsert(tree, newNode(5), () => result)).toThrow('the result of cmpfn');
  expect(() => c.CSCbinTreeUserSearch(tree, () => result, 0)).toThrow('the result of clientFn');
  expect(() => c.CSClistNodeFindByValue(list, CSC_LIST_HEAD, kit.cell())).toThrow('the result of funcptr');
});

test('a list’s comparison may not give a boolean, which could mean either', () => {
  const kit = setUp();
  const list = listOf(kit, ['a']);
  kit.c.CSClistSetCFunc(list, () => false);
  expect(() => kit.c.CSClistNodeFindByValue(list, CSC_LIST_HEAD, kit.cell())).toThrow('0 for a match');
});

/** Posts to a board with one client. */
function post({ c, cell }, client, onError = null) {
  const board = c.CSCnotificationBoardNew('b', null, 0, 0);
  c.CSCnotificationNew(board, 'saved', onError);
  c.CSCnotificationRegister(board, 'saved', 'client', client, cell(1), 0, 0);
  return c.CSCnotificationPost(board, 'saved');
}

test.each([0.5, 2 ** 32, NaN, 'stop', Promise.resolve(0)])('%s is not taken for the status CSC_OK', (result) => {
  const kit = withTree([1]);
  expect(() => kit.c.CSCbinTreeTraverse('INFIX', kit.tree, () => result, 0)).toThrow('the result of clientFn');
  expect(() => post(kit, () => result)).toThrow('the result of fn');
});

test('a traversal or a post goes on after a callback that returns nothing', () => {
  const kit = withTree([1, 2, 3]);
  let visits = 0;
  const status = kit.c.CSCbinTreeTraverse('INFIX', kit.tree, () => void visits++, 0);
  expect([status, visits, post(kit, () => {})]).toEqual([CSC_NOTFOUND, 3, CSC_OK]);
});

test('an async callback whose result or data is needed is refused before anything changes', () => {
  const kit = withTree([1]);
  const { c, tree, nodes, newNode } = kit;
  let calls = 0;
  const work = async () => calls++;
  const uses = [
    () => c.CSCbinTreeDel(tree, work),
    () => c.CSCbinTreeInsert(tree, newNode(2), work),
    () => c.CSCbinTreeTraverse('INFIX', tree, work, 0),
    () => c.CSCbinTreeUserSearch(tree, work, 0),
    () => c.CSCbinTreeNodeTraverse('INFIX', nodes[0], work, 0),
    () => c.CSCbinTreeNodeUserSearch(nodes[0], work, 0),
    () => c.CSClistSetCFunc(listOf(kit, []), work),
    () => c.CSCmemInit('m', work, null, 0, 0),
    () => post(kit, work),
  ];
  for (const use of uses) expect(use).toThrow('must be synchronous');
  expect([calls, c.CSCbinTreeTagSearch(tree, 0)]).toEqual([0, nodes[0]]);
  expect(() => c.CSCbinTreeDel(tree, () => work())).toThrow('cbFn must be synchronous');
});

test('an async error callback can read its text after an await', async () => {
  const kit = setUp();
  const texts: Promise<string>[] = [];
  const read = async (text: number) => (await null, kit.text(text));
  const onError = (_status, _number, text) => texts[texts.push(read(text)) - 1];
  post(kit, () => CSC_NOTFOUND, onError);
  kit.c.CSCsockPassiveTCP(kit.cell(), '99999', 1, onError);
  kit.platform.scratch((scratch) => scratch.string('x'.repeat(200)));
  expect(await Promise.all(texts)).toEqual(['saved', expect.stringContaining('using service entry 99999')]);
});

test('a monitor is released after an error, but not after an exit', () => {
  const calls: number[] = [];
  const { c, tree, platform } = withTree([1], (direction) => calls.push(direction));
  calls.length = 0;
  expect(() => c.CSCbinTreeTraverse('INFIX', tree, () => JSON.parse('{'), 0)).toThrow(SyntaxError);
  expect(() => c.CSCbinTreeTraverse('INFIX', tree, () => platform.syscall(SYS_exit, 3), 0)).toThrow(ProcessExit);
  expect(calls).toEqual([CSC_IN, CSC_OUT, CSC_IN]);
});

test('what a profile has printed is not lost when its tag function exits', () => {
  const { c, platform, cell, host } = setUp();
  const list = c.CSCmemInit('m', () => platform.syscall(SYS_exit, 3), null, 0, 0);
  c.CSCmemAlloc(list, cell(), 1, 24, 7);
  expect(() => c.CSCmemListPrintProfile(list, CSC_SHOW_ALL)).toThrow(ProcessExit);
  expect(host.stdout.text()).toMatch(/memlist Profile[^]*size: 24\n$/);
});
