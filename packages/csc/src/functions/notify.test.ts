import { expect, test } from 'vitest';
import { CSC_BADARG, CSC_DUPKEY, CSC_FALSE, CSC_NO_PROFILING, CSC_NOTFOUND, CSC_OK, CSC_TRUE } from '../index.js';
import { setUp } from '../test-support/harness.js';

function withBoard() {
  const kit = setUp();
  const { c, text } = kit;
  const board = c.CSCnotificationBoardNew('board', null, 0, CSC_NO_PROFILING);
  const calls: string[] = [];
  const onError = (zero: number, count: number, name: number) => calls.push(`error ${zero} ${count} ${text(name)}`);
  expect(c.CSCnotificationNew(board, 'saved', onError)).toBe(CSC_OK);
  return {
    ...kit,
    board,
    calls,
    post: (name = 'saved') => c.CSCnotificationPost(board, name),
    register(tag: number, act = () => CSC_OK, runFlag = kit.cell(CSC_TRUE)) {
      const client = (...args: number[]) => (calls.push(args.join(' ')), act());
      return c.CSCnotificationRegister(board, 'saved', `client${tag}`, client, runFlag, tag, 99);
    },
  };
}

test('clients get the count, their tag and their data, in the order of their tags', () => {
  const { post, register, calls } = withBoard();
  expect(post()).toBe(CSC_OK);
  expect([5, -3, 20, 5].map((tag) => register(tag))).toEqual([CSC_OK, CSC_OK, CSC_OK, CSC_DUPKEY]);
  expect([post(), calls]).toEqual([CSC_OK, ['2 -3 99', '2 5 99', '2 20 99']]);
});

test('CSC_NOTFOUND from a client stops the post and calls the error function', () => {
  const { post, register, calls } = withBoard();
  register(1, () => CSC_NOTFOUND);
  register(2);
  expect([post(), calls]).toEqual([CSC_NOTFOUND, ['1 1 99', 'error 0 1 saved']]);
});

test('the run flag is read at each post', () => {
  const { post, register, calls, cell, memory } = withBoard();
  const flag = cell(CSC_FALSE);
  register(1, undefined, flag);
  post();
  memory.setI32(flag, CSC_TRUE);
  post();
  expect(calls).toEqual(['2 1 99']);
});

test('an unknown name reaches no other notification', () => {
  const { c, board, post, register, calls, cell } = withBoard();
  register(1);
  expect([post('other'), c.CSCnotificationDel(board, 'other')]).toEqual([CSC_NOTFOUND, CSC_NOTFOUND]);
  expect(c.CSCnotificationRegister(board, 'other', 'x', () => 0, cell(), 2, 0)).toBe(CSC_NOTFOUND);
  expect([c.CSCnotificationDel(board, 'saved'), post(), calls]).toEqual([CSC_OK, CSC_NOTFOUND, []]);
});

test('a repeated name hides the older notification until it is deleted', () => {
  const { c, board, post, register, calls } = withBoard();
  register(1);
  c.CSCnotificationNew(board, 'saved', null);
  register(2, () => CSC_NOTFOUND);
  post();
  c.CSCnotificationDel(board, 'saved');
  post();
  expect(calls).toEqual(['1 2 99', '1 1 99']);
});

test.each(['notification', 'board'])('a client may delete its %s, which ends the post', (victim) => {
  const { c, board, post, register, calls, liveBlocks } = withBoard();
  register(1, () => (victim === 'board' ? c.CSCnotificationBoardDel(board) : c.CSCnotificationDel(board, 'saved')));
  register(2);
  expect([post(), calls, liveBlocks()]).toEqual([CSC_OK, ['1 1 99'], victim === 'board' ? 0 : 1]);
});

test('a client that is registered during a post waits for the next', () => {
  const { post, register, calls } = withBoard();
  register(1, () => (register(2), CSC_OK));
  post();
  post();
  expect(calls).toEqual(['1 1 99', '2 1 99', '2 2 99']);
});

test('bad arguments are refused', () => {
  const { c, board, cell } = withBoard();
  const good = ['saved', 'client', () => 0, cell()];
  const statuses = [
    ...[c.CSCnotificationNew(board, 0, null), c.CSCnotificationDel(board, 0), c.CSCnotificationPost(board, 0)],
    ...good.map((_, i) => c.CSCnotificationRegister(board, ...good.with(i, i === 2 ? null : 0), 1, 0)),
  ];
  expect(statuses).toEqual(statuses.map(() => CSC_BADARG));
});

test('a board prints newest first', () => {
  const { c, board, post, register, host } = withBoard();
  c.CSCnotificationNew(board, 'closed', null);
  for (const tag of [2, 1]) register(tag);
  post();
  c.CSCnotificationBoardPrint(board);
  expect(host.stdout.text()).toBe(
    '\nDump of Notification Board (2 entries):\n\n' +
      'notifCount:  0\n      name:  closed\nclientList:  (nil)\n     errfn:  (nil)\n\n' +
      'notifCount:  1\n      name:  saved\nclientList:  client1 (1), client2 (2)\n     errfn:  yes\n\n',
  );
});
