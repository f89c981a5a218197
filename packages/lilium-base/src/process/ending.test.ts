import { ProcessExit, SYS_exit } from '@undercroft/platform-x86';
import { expect, test, vi } from 'vitest';
import * as L from '../index.js';
import { must, setup } from '../test-support/setup.js';

const status = { except_code: L.EXCEPT_USER_STOP, except_info: L.EINFO_ASYNC, except_reason: L.EREASON_NOTIFY };

test('the handler does not run once the program has exited', () => {
  const { api, platform } = setup();
  const handler = vi.fn();
  api.SetExceptionHandler(handler);
  expect(() => platform.syscall(SYS_exit, 0)).toThrow(ProcessExit);
  expect(() => api.deliverException(api.currentThread(), status)).toThrow(L.ThreadEnded);
  expect(handler).not.toHaveBeenCalled();
});

test('nor does it run for an object that closes as the platform is disposed of', () => {
  const { api, platform } = setup();
  const handler = vi.fn();
  api.SetExceptionHandler(handler);
  api.defineHandleType({ name: 'x', type: 9, close: () => api.deliverException(api.currentThread(), status) }).open({});
  expect(() => platform[Symbol.dispose]()).toThrow(L.ThreadEnded);
  expect(handler).not.toHaveBeenCalled();
});

test('no right is checked for a thread that has ended', () => {
  const { api } = setup();
  const Read = vi.fn(() => true);
  const type = api.defineHandleType({ name: 'x', type: 9, rights: { Read } });
  api.currentThread().end();
  expect(() => type.open({})).toThrow(L.ThreadEnded);
  expect(Read).not.toHaveBeenCalled();
});

test('the last thread leaves nothing open, whatever closing makes', () => {
  const { api } = setup();
  const closed = [];
  function close({ left }) {
    closed.push(left);
    if (left > 0) api.ShareHandle(must(type.open({ left: left - 1 })));
  }
  const type = api.defineHandleType({ name: 'x', type: 9, close });
  type.open({ left: 4 });
  api.currentThread().end();
  expect(closed).toEqual([4, 3, 2, 1, 0]);
});
