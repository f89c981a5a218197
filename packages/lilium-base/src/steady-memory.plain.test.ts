import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import * as L from './index.js';
import { must, setup } from './test-support/setup.js';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');
const used = () => (collect(), process.memoryUsage().heapUsed);

/** A platform on which the addresses that are kept for good have all been given out. */
function busy() {
  const env = setup();
  const { api } = env;
  const early = api.codeAddress(() => 1);
  const churn = (count = 5000) => {
    for (let i = 0; i < count; i++) api.codeAddress(() => i);
  };
  const functions = {
    Call: { number: 0, params: ['function'], run: (code) => code() },
    Make: { number: 1, params: [], run: () => ({ status: 0, value: () => 7 }) },
  };
  api.registerSubsystem({ name: 'calls', uuid: { major: 1n, minor: 1n }, functions });
  churn();
  return { ...env, early, churn, call: (address) => api.syscall(0x8000, address).status };
}

test.each([
  ['addresses', ({ api }) => api.codeAddress(() => 0)],
  [
    'handlers set by number',
    ({ api }) =>
      api.syscall(
        66,
        api.codeAddress(() => 0),
      ),
  ],
  ['functions that a subsystem gives', ({ api }) => api.syscall(0x8001)],
])('memory stays level over 100,000 %s', (_, step) => {
  const env = busy();
  const before = used();
  for (let i = 0; i < 100_000; i++) step(env);
  expect((used() - before) / 100_000).toBeLessThan(20);
  expect(env.call(env.early)).toBe(1);
});

test('an address stays good in the memory, in a register, as the handler, and while it is in use', () => {
  const { api, churn, call, scratch, memory } = busy();
  const [stored, unaligned, register, handler, inUse] = [1, 2, 3, 4, 5].map((n) => api.codeAddress(() => n));
  scratch.cell(stored);
  memory.setU32(scratch.alloc(8) + 1, unaligned);
  api.createThread().registers[3] = register;
  must(api.syscall(66, handler));
  for (let round = 0; round < 10; round++) expect([churn(1000), call(inUse)][1]).toBe(5);
  expect([stored, unaligned, register, handler].map(call)).toEqual([1, 2, 3, 4]);
});

test('an address stays good in the saved registers of an exception', () => {
  const { api, churn, scratch } = busy();
  api.SetExceptionHandler((_, context) => {
    api.ExceptSetGpReg(
      context,
      3,
      api.codeAddress(() => 42),
    );
    churn();
    api.ExceptResumeAt(context, must(api.ExceptGetGpReg(context, 3)));
  });
  expect(api.RaiseSynchronousException(scratch.struct(L.ExceptionStatusInfo), 0)).toBe(42);
});

test('an address that a call has given to C stays good wherever C keeps it', () => {
  const { api, churn, call } = busy();
  api.setCodeResolver(() => undefined);
  const address = must(api.syscall(0x8001));
  churn();
  expect(call(address)).toBe(7);
});

test("an address that has lapsed is no other function's, and asking again gives a good one", () => {
  const { api, churn, call } = busy();
  const code = () => 9;
  const address = api.codeAddress(code);
  churn();
  expect([call(address), call(api.codeAddress(code))]).toEqual([L.INVALID_MEMORY, 9]);
});

test("threads that each inherit their creator's growing revocations share them", () => {
  const { api, object, memory } = setup();
  const cell = object();
  const threads = [];
  const before = used();
  for (let i = 0; i < 5000; i++) {
    threads.push(api.createThread());
    memory.setU32(cell, must(api.openThread(threads[i])));
    api.RevokeThreadPermission(0, 'JoinThread', cell);
  }
  // A list of its own would take each thread 20,000 bytes, on average.
  expect((used() - before) / 5000).toBeLessThan(6000);
  const mayJoin = (target) =>
    threads[2500].run(() => api.CheckThreadPermission(0, 'JoinThread', must(api.openThread(target))));
  expect([threads[2499], threads[2501]].map(mayJoin)).toEqual([L.PERMISSION, 0]);
});
