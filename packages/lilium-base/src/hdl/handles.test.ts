import { describe, expect, test } from 'vitest';
import * as L from '../index.js';
import { must, send, setup } from '../test-support/setup.js';

function withFiles() {
  const env = setup();
  const { api } = env;
  const closed = [];
  api.definePermission('kernel', 'WRITE_FILES');
  const files = api.defineHandleType({
    name: 'file',
    type: L.HANDLE_TYPE_IO,
    rights: { Read: () => true, Write: (file) => !file.readOnly && api.CheckKernelPermission(0, 'WRITE_FILES') === 0 },
    rightsOnRequest: { Lock: () => true },
    close: (file) => closed.push(file),
  });
  const rights = (hdl) => ['Read', 'Write', 'Lock'].filter((right) => api.CheckHandleRight(hdl, right) === 0);
  return { ...env, files, closed, rights };
}

describe('handles', () => {
  test('every function refuses a closed handle, however many are made after it', () => {
    const { api } = setup();
    const stale = must(api.openThread());
    api.CloseHandle(stale);
    for (let i = 0; i < 5000; i++) api.CloseHandle(must(api.openThread()));
    api.openThread();
    for (const number of [0, 1, 2, 3, 8, 9, 10, 11, 12, 13, 14]) {
      expect(api.syscall(number, stale)).toEqual({ status: L.INVALID_HANDLE, value: 0 });
    }
  });

  test('a handle is no shared handle', () => {
    const { api } = setup();
    const hdl = must(api.openThread());
    expect([api.UpgradeSharedHandle(hdl).status, api.ReleaseSharedHandle(hdl)]).toEqual([-2, -2]);
  });

  test('duplicates and shared handles get a copy of the rights at that moment', () => {
    const { api, files, rights } = withFiles();
    const hdl = must(files.open({}));
    const early = must(api.ShareHandle(hdl));
    api.DropHandleRight(hdl, 'Write');
    const copy = must(api.DuplicateHandle(hdl));
    const late = must(api.ShareHandle(hdl));
    api.DropAllHandleRights(hdl);
    const upgraded = [early, late].map((shared) => must(api.UpgradeSharedHandle(shared)));
    expect([hdl, copy, ...upgraded].map(rights)).toEqual([[], ['Read'], ['Read', 'Write'], ['Read']]);
  });

  test('an unknown right is never held or granted, and can always be dropped', () => {
    const { api, files } = withFiles();
    const hdl = must(files.open({}));
    for (const name of ['', 'constructor', 'ENDORSED']) {
      const results = [
        api.CheckHandleRight(hdl, name),
        api.GrantHandleRight(hdl, name),
        api.DropHandleRight(hdl, name),
      ];
      expect(results).toEqual([L.PERMISSION, L.PERMISSION, 0]);
    }
  });

  test('rechecking and granting follow the current context, and only add', () => {
    const { api, files, rights } = withFiles();
    const [kept, emptied] = [must(files.open({})), must(files.open({}))];
    api.DropAllHandleRights(emptied);
    api.DropKernelPermission(0, 'WRITE_FILES');
    expect([api.RecheckPermissions(kept), api.RecheckPermissions(emptied)]).toEqual([0, 0]);
    expect([rights(kept), rights(emptied)]).toEqual([['Read', 'Write'], ['Read']]);
    expect([api.GrantHandleRight(emptied, 'Write'), api.GrantHandleRight(emptied, 'Lock')]).toEqual([L.PERMISSION, 0]);
    expect(rights(emptied)).toEqual(['Read', 'Lock']);
  });

  test('both spellings of the right to identify a thread are one right', () => {
    const { api } = setup();
    const hdl = must(api.openThread());
    expect([api.CheckHandleRight(hdl, 'Identify'), api.CheckThreadPermission(0, 'Identify', hdl)]).toEqual([0, 0]);
    api.DropHandleRight(hdl, 'Identify');
    expect(api.CheckHandleRight(hdl, 'IDENTIFY')).toBe(L.PERMISSION);
  });

  test('releasing a shared handle needs the permission, and spares upgraded handles', () => {
    const { api, object } = setup();
    const shared = must(api.ShareHandle(must(api.openThread())));
    const upgraded = must(api.UpgradeSharedHandle(shared));
    api.createThread().run(() => {
      api.DropProcessPermission(0, 'RELEASE_SHARED_HANDLE', object());
      expect(api.ReleaseSharedHandle(shared)).toBe(L.PERMISSION);
    });
    expect([api.ReleaseSharedHandle(shared), api.IdentifyHandle(upgraded)]).toEqual([0, L.HANDLE_TYPE_THREAD]);
  });
});

describe('handle types', () => {
  test('resolve checks the type and the right', () => {
    const { api, files } = withFiles();
    const file = { readOnly: true };
    const hdl = must(files.open(file));
    expect(files.resolve(hdl, 'Read').value).toBe(file);
    expect(files.resolve(hdl, 'Write')).toEqual({ status: L.PERMISSION, value: null });
    expect(files.resolve(must(api.openThread())).status).toBe(L.INVALID_HANDLE);
  });

  test('a check that gives a status in place of a boolean grants nothing', () => {
    const { api } = setup();
    const rights = { Write: () => api.CheckKernelPermission(0, 'unknown') };
    const type = api.defineHandleType({ name: 'file', type: 3, rights });
    expect(() => type.open({})).toThrow("the right 'Write' of 'file' handles must give true or false, not -1");
  });

  test('an object closes once, with its last handle of any kind', () => {
    const { api, files, closed } = withFiles();
    const file = {};
    const handles = [must(files.open(file)), must(files.open(file))];
    const shared = must(api.ShareHandle(handles[0]));
    handles.forEach((hdl) => api.CloseHandle(hdl));
    expect(closed).toEqual([]);
    api.ReleaseSharedHandle(shared);
    expect(closed).toEqual([file]);
  });

  test.each([
    [{ type: 2 }, /type number of 'thread' handles/],
    [{ type: 0x10000 }, /from 1 to 65535, not 65536/],
    [{ type: 9, subtype: 0x8000 }, /subtype/],
    [{ type: 9, rights: { Read: true } }, /'Read' of 'x' handles needs a function/],
    [{ type: 9, aliases: { a: 'b' } }, /no right of 'x'/],
    [
      { type: 9, rights: Object.fromEntries(Array.from({ length: 32 }, (_, i) => [i, () => true])) },
      /number of rights/,
    ],
  ])('a faulty definition is refused: %#', (definition, message) => {
    expect(() => setup().api.defineHandleType({ name: 'x', ...definition })).toThrow(message);
  });
});

describe('threads', () => {
  test('run nests, gives the result, and puts the caller back after a throw', () => {
    const { api } = setup();
    const [a, b] = [api.createThread(), api.createThread()];
    const id = () => api.currentThread().id;
    expect(a.run(() => [id(), b.run(id), id()])).toEqual([2, 3, 2]);
    expect(() => a.run(() => JSON.parse(''))).toThrow(SyntaxError);
    expect(id()).toBe(1);
    expect(() => a.run(async () => {})).toThrow(/synchronous/);
  });

  test('ending a thread closes its handles, but not those it shared or sent', () => {
    const { api, files, closed } = withFiles();
    const first = api.currentThread();
    let sent;
    {
      using thread = api.createThread();
      thread.run(() => {
        files.open({ name: 'own' });
        sent = send(api, must(files.open({ name: 'sent' })), first);
      });
    }
    expect([closed, files.resolve(sent).value]).toEqual([[{ name: 'own' }], { name: 'sent' }]);
  });

  test('an ended thread runs nothing more', () => {
    const { api } = setup();
    const thread = api.createThread();
    expect(() => thread.run(() => [thread.end(), api.CreateSecurityContext()])).toThrow('thread 2 has ended');
    expect(() => thread.run(() => 0)).toThrow(L.ThreadEnded);
    expect([thread.ended, thread.exception]).toEqual([true, null]);
  });

  test.each(Object.keys(L.SYSTEM_FUNCTIONS))('an ended thread cannot call %s, by name or by number', (name) => {
    const { api } = setup();
    api.currentThread().end();
    expect(() => api[name](null, '', 0)).toThrow(L.ThreadEnded);
    expect(() => api.syscall(L.SYSTEM_FUNCTIONS[name])).toThrow(L.ThreadEnded);
  });

  test('an object can make calls while it closes, as the thread that is ending', () => {
    const { api, files, closed } = withFiles();
    const calls = [];
    const close = ({ shared }) => calls.push(api.currentThread().id, api.ReleaseSharedHandle(shared));
    const holders = api.defineHandleType({ name: 'holder', type: 100, close });
    const thread = api.createThread();
    thread.run(() => holders.open({ shared: must(api.ShareHandle(must(files.open({})))) }));
    thread.end();
    expect([calls, closed]).toEqual([[2, 0], [{}]]);
  });

  test("a close that throws keeps no other thread's object open", () => {
    const { api, files, closed, platform } = withFiles();
    api.defineHandleType({ name: 'faulty', type: 100, close: () => JSON.parse('') }).open({});
    api.createThread().run(() => api.ShareHandle(must(files.open({}))));
    expect(() => platform[Symbol.dispose]()).toThrow(SyntaxError);
    expect([closed, api.currentThread().ended]).toEqual([[{}], true]);
  });

  test('a thread has the principal that it was given, or else that of its creator', () => {
    const { api } = setup();
    const principal = L.parseUuid('aaaaaaaa-0000-5000-8000-000000000001');
    const child = api.createThread({ principal }).run(() => api.createThread());
    expect([api.currentThread().principal, child.principal]).toEqual([undefined, principal]);
    for (const bad of [L.formatUuid(principal), { major: -1n, minor: 0n }]) {
      expect(() => api.createThread({ principal: bad })).toThrow(/parseUuid makes one/);
    }
  });

  test('shared handles close when the process ends', () => {
    const { api, files, closed, platform } = withFiles();
    api.createThread();
    api.ShareHandle(must(files.open({})));
    api.currentThread().end();
    expect(closed).toEqual([]);
    platform[Symbol.dispose]();
    expect(closed).toEqual([{}]);
  });

  test("another platform's thread is refused", () => {
    expect(() => setup().api.openThread(setup().api.currentThread())).toThrow(/thread of this platform/);
  });
});

describe('HandleTable', () => {
  test('it lists its entries, and gives 0 when full', () => {
    const table = new L.HandleTable({ capacity: 2 });
    const [a, b, full] = ['a', 'b', 'c'].map((name) => table.add({ name }));
    expect([full, table.delete(a), table.delete(a), table.size]).toEqual([0, true, false, 1]);
    expect([...table]).toEqual([[b, { name: 'b' }]]);
    expect(() => new L.HandleTable({ capacity: NaN })).toThrow(/capacity .* not NaN/);
  });

  test('disposal releases everything, even past a release that throws', () => {
    const released = [];
    const table = new L.HandleTable({
      release({ name }) {
        released.push(name);
        throw new Error(name);
      },
    });
    for (const name of ['a', 'b']) table.add({ name });
    expect(() => table[Symbol.dispose]()).toThrow('a');
    expect([released, table.size]).toEqual([['a', 'b'], 0]);
  });

  test('when the values come round, live ones are passed over', () => {
    const table = new L.HandleTable();
    const first = table.add({});
    table.sequence.next = 0x7fffffff;
    expect([table.add({}), table.add({})]).toEqual([0x7fffffff, first + 2]);
  });
});
