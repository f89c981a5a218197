import { array, createPlatform } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import { sweepWrongTypes } from '../../../tools/wrong-types/index.js';
import * as L from './index.js';
import { SIGNATURES } from './syscall/numbers.js';
import { must, setup } from './test-support/setup.js';

const sys = ({ platform }) => platform.use(L.lilium);

const WRITTEN_BY_USERS = 'users write it, and its fields are tested below';
const TAKE_OPTIONS = [
  'SetSysConfig',
  'GetProvidedSysConfig',
  'GetActiveSysConfig',
  'SetExceptionHandler',
  'UserMemory.serveOptions',
];
const HANDLE_ARGUMENTS = Object.entries(SIGNATURES).flatMap(([name, [, params]]) =>
  Object.keys(params).flatMap((param) => (/^handle\??$/.test(params[param]) ? [[name, param]] : [])),
);
const HANDLES = [
  ...HANDLE_ARGUMENTS,
  ['HandleType.resolve', 'hdl'],
  ['HandleTable.get', 'handle'],
  ['HandleTable.delete', 'handle'],
];

test('every export refuses wrong types', () => {
  let made = 0;
  const uuid = () => ({ major: 1n, minor: BigInt(++made) });
  const problems = sweepWrongTypes({
    entry: new URL('index.ts', import.meta.url),
    exports: L,
    setUp: () => ({ platform: createPlatform() }),
    subjects: {
      HandleTable: () => new L.HandleTable(),
      HandleType: (context) => sys(context).defineHandleType({ name: 'demo', type: 100 + ++made }),
      Thread: (context) => sys(context).createThread(),
      UserMemory: (context) => sys(context).userMemory,
    },
    samples: {
      Uuid: uuid,
      Thread: (context) => sys(context).currentThread(),
      PermissionKind: () => 'kernel',
      'definePermission.name': () => `permission ${++made}`,
      'UserMemory.writeKSliceBuf.element': () => L.Uuid,
      OptionSet: () => ({ size: 64, writable: false, find: () => undefined }),
    },
    except: {
      ...Object.fromEntries(
        HANDLES.map(([name, param]) => [`${name}.${param}=NaN`, 'like any number that is no handle, it is not live']),
      ),
      ...Object.fromEntries(TAKE_OPTIONS.map((name) => [`${name}.options=unknown`, 'it is a slice, and no record'])),
      SysResult2: 'it is a result',
      HandleTableOptions: WRITTEN_BY_USERS,
      HandleTypeDefinition: WRITTEN_BY_USERS,
      FunctionDefinition: WRITTEN_BY_USERS,
      OptionSet: WRITTEN_BY_USERS,
      OptionType: WRITTEN_BY_USERS,
      'UserMemory.checkSlice.element.align=undefined': "it is a word's",
      'deliverException.status.except_info=undefined': 'as in a struct, it is 0',
      'deliverException.status.except_reason=undefined': 'as in a struct, it is 0',
    },
  });
  expect(problems).toEqual([]);
});

const run = () => 0;
const subsystem = (fields) => ({ name: 'demo', uuid: { major: 1n, minor: 1n }, functions: {}, ...fields });
const withFunction = (fields) => subsystem({ functions: { F: { number: 0, params: [], run, ...fields } } });

test.each([
  ['registerSubsystem', subsystem({ error: {} }), /unknown key 'error'/],
  ['registerSubsystem', subsystem({ name: 7 }), /name must be a string/],
  ['registerSubsystem', subsystem({ uuid: 'ada' }), /uuid of subsystem 'demo'/],
  ['registerSubsystem', subsystem({ functions: new Map() }), /functions of subsystem 'demo'/],
  ['registerSubsystem', subsystem({ errors: { E: { code: 1 } } }), /message of demo::E/],
  ['registerSubsystem', withFunction({ mayblock: run }), /unknown key 'mayblock'/],
  ['registerSubsystem', withFunction({ mayBlock: true }), /mayBlock of demo::F/],
  ['registerSubsystem', withFunction({ params: 'word' }), /params of demo::F/],
  ['registerSubsystem', withFunction({ number: '0' }), /number of demo::F/],
  ['defineHandleType', { name: 'x', type: 9, right: {} }, /unknown key 'right'/],
  ['defineHandleType', { name: 'x', type: 9, rights: ['Read'] }, /rights of 'x'/],
  ['defineHandleType', { name: 'x', type: 9, close: 'ada' }, /close of 'x'/],
])('%s names the wrong field of a definition: %#', (name, definition, message) => {
  const { api } = setup();
  expect(() => api[name](definition)).toThrow(TypeError);
  expect(() => api[name](definition)).toThrow(message);
});

test("a handle table's options are checked", () => {
  for (const key of ['release', 'capacity', 'sibling', 'misspelt']) {
    expect(() => new L.HandleTable({ [key]: 'ada' })).toThrow(key);
  }
});

test('null is NULL, so a null context is the current one', () => {
  const { api } = setup();
  expect(api.CheckThreadPermission(null, 'JoinThread', null)).toBe(0);
  expect(api.CheckThreadPermission(NaN, 'JoinThread', 0)).toBe(L.INVALID_HANDLE);
});

test.each([NaN, 1.5, 2 ** 32, '7', undefined])("a subsystem's value of %s is not cut to a word", (value) => {
  const { api } = setup();
  api.registerSubsystem(withFunction({ run: () => ({ status: 0, value }) }));
  expect(() => api.syscall(0x8000)).toThrow("a system function's value must be an integer");
});

test('an option that is served with no SysResult does not count as served', () => {
  const { api, slice } = setup();
  const options = slice(L.ExtendedOptionHead, [{ ty: L.EXCEPT_ABORT }]);
  const serving = (serve) => () => api.userMemory.serveOptions(options, { size: 32, find: () => ({ serve }) });
  expect(serving(() => false)).toThrow('must be a SysResult, not false');
  expect(serving(async () => L.BUSY)).toThrow('synchronous');
});

test('a KSliceBuf takes a view of its own buffer whole, and refuses a stale one', () => {
  const { api, memory, scratch, platform } = setup();
  const byte = array('wasm32', 'u8', 1);
  const element = { ...byte, write: (to, ptr, value) => to.setU8(ptr, value) };
  const buf = scratch.bytes([1, 2, 3, 0]);
  const out = scratch.struct(L.KSliceBuf, { buf: buf + 1, len: 3 });
  const view = memory.view(buf, 3);
  expect([api.userMemory.writeKSliceBuf(out, element, view), [...memory.readBytes(buf, 4)]]).toEqual([0, [1, 1, 2, 3]]);
  platform.heap.alloc(memory.size);
  expect(() => api.userMemory.writeKSliceBuf(out, element, view)).toThrow('values is a stale view');
});

test('asynchronous work is refused before it starts, wherever it would run as a thread', () => {
  const { api } = setup();
  let started = 0;
  const work = async () => started++;
  const attempts = [
    () => api.createThread().run(work),
    () => api.SetExceptionHandler(work),
    () => api.syscall(L.SYSTEM_FUNCTIONS.SetExceptionHandler, api.codeAddress(work)),
    () => api.ExceptResumeAt(0, work),
    () => api.registerSubsystem(withFunction({ run: work })),
    () => api.registerSubsystem(withFunction({ mayBlock: work })),
    () => api.defineHandleType({ name: 'x', type: 9, rights: { Read: work } }),
  ];
  for (const attempt of attempts) expect(attempt).toThrow('must be synchronous');
  expect(started).toBe(0);
});

test('a handler that gives a promise is refused, and its thread goes on', () => {
  const { api, scratch } = setup();
  must(api.SetExceptionHandler(() => Promise.resolve()));
  expect(() => api.RaiseSynchronousException(scratch.struct(L.ExceptionStatusInfo), 0)).toThrow('must be synchronous');
  expect(api.currentThread().ended).toBe(false);
});
