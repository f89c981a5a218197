import { describe, expect, test } from 'vitest';
import * as L from '../index.js';
import { must, send, setup } from '../test-support/setup.js';

const { PERMISSION, RESOURCE_LIMIT_EXHAUSTED } = L;
const DETACH = 'DETACH_RESOURCE_LIMITS';
const UNCONTROLLED = 'UNCONTROLLED_ENDORSEMENT';
const INSTALL = 'INSTALL_SECURITY_CONTEXT_NEW_PERMISSIONS';
const ALICE = L.parseUuid('aaaaaaaa-0000-5000-8000-000000000001');
const BOB = L.parseUuid('bbbbbbbb-0000-5000-8000-000000000002');

function without(...permissions) {
  const env = setup();
  for (const name of permissions) env.api.DropKernelPermission(0, name);
  return env;
}

describe('contexts', () => {
  test('the first thread holds every permission, even those defined later; a new context holds none', () => {
    const { api } = setup();
    const empty = must(api.CreateSecurityContext());
    api.definePermission('thread', 'Suspend');
    const held = (ctx) => [
      api.CheckKernelPermission(ctx, INSTALL),
      api.CheckProcessPermission(ctx, 'SetExceptionHandler', 0),
      api.CheckThreadPermission(ctx, 'Suspend', 0),
    ];
    expect([held(0), held(empty)]).toEqual([
      [0, 0, 0],
      [-1, -1, -1],
    ]);
    expect(api.CheckHandleRight(empty, 'ENDORSED')).toBe(PERMISSION);
    expect(() => api.definePermission('thread', 'Suspend')).toThrow(/already/);
    expect(() => api.definePermission('file', 'x')).toThrow(/not file/);
  });

  test('an unknown permission is never held or granted, and is ignored when dropped or revoked', () => {
    const { api } = setup();
    const verbs = ['Check', 'Grant', 'Drop', 'Revoke'];
    expect(verbs.map((verb) => api[`${verb}KernelPermission`](0, 'JoinThread'))).toEqual([-1, -1, 0, 0]);
  });

  test('the current context, an installed one and an inherited one are copies', () => {
    const { api } = setup();
    const ctx = must(api.GetCurrentSecurityContext());
    const child = api.createThread();
    api.DropKernelPermission(ctx, DETACH);
    expect(api.CheckKernelPermission(0, DETACH)).toBe(0);
    expect([api.InstallSecurityContext(ctx), api.CheckKernelPermission(0, DETACH)]).toEqual([0, PERMISSION]);
    api.DropKernelPermission(ctx, INSTALL);
    expect([api.CheckKernelPermission(0, INSTALL), child.run(() => api.CheckKernelPermission(0, DETACH))]).toEqual([
      0, 0,
    ]);
  });

  test('a handle of another type is no context, and null cannot be installed', () => {
    const { api } = setup();
    const thread = must(api.openThread());
    const results = [
      api.CheckKernelPermission(thread, DETACH),
      api.DetachResourceLimits(thread),
      api.InstallSecurityContext(0),
    ];
    expect(results).toEqual([-2, -2, -2]);
  });
});

describe('endorsement', () => {
  test('a change through an endorsed handle, or to the current context, is checked at once', () => {
    const { api } = without(DETACH);
    for (const ctx of [0, must(api.GetCurrentSecurityContext())]) {
      expect([api.GrantKernelPermission(ctx, DETACH), api.DetachResourceLimits(ctx)]).toEqual([-1, -1]);
    }
  });

  test.each([
    ['a grant', (api, ctx) => api.GrantKernelPermission(ctx, DETACH)],
    ['a higher limit', (api, ctx) => api.SetResourceLimit(ctx, 'LIVE_HANDLES', 101)],
    ['detaching', (api, ctx) => api.DetachResourceLimits(ctx)],
  ])('%s through an unendorsed handle is checked against whoever endorses it', (_, change) => {
    const { api } = without(UNCONTROLLED);
    const able = api.createThread();
    api.DropKernelPermission(0, DETACH);
    api.SetResourceLimit(0, 'LIVE_HANDLES', 100);
    const ctx = must(api.CreateSecurityContext());
    expect(change(api, ctx)).toBe(0);
    expect([api.GrantHandleRight(ctx, 'ENDORSED'), api.InstallSecurityContext(ctx)]).toEqual([-1, -1]);
    const sent = send(api, ctx, able);
    expect(able.run(() => api.GrantHandleRight(sent, 'ENDORSED'))).toBe(0);
    // Only the changes since an endorsement are checked.
    expect([api.GrantHandleRight(ctx, 'ENDORSED'), api.InstallSecurityContext(ctx)]).toEqual([0, 0]);
  });

  test('UNCONTROLLED_ENDORSEMENT waives the check, queries ignore it, and rechecking does not endorse', () => {
    const { api } = without(DETACH);
    const ctx = must(api.CreateSecurityContext());
    api.GrantKernelPermission(ctx, DETACH);
    api.RecheckPermissions(ctx);
    expect([api.CheckKernelPermission(ctx, DETACH), api.CheckHandleRight(ctx, 'ENDORSED')]).toEqual([0, PERMISSION]);
    expect(api.GrantHandleRight(ctx, 'ENDORSED')).toBe(0);
  });

  test('an endorsed handle does not carry what was changed through its unendorsed duplicate', () => {
    const { api } = without(DETACH, UNCONTROLLED);
    api.SetResourceLimit(0, 'LIVE_HANDLES', 100);
    const endorsed = must(api.GetCurrentSecurityContext());
    const twin = must(api.DuplicateHandle(endorsed));
    api.DropHandleRight(twin, 'ENDORSED');
    api.GrantKernelPermission(twin, DETACH);
    expect(api.InstallSecurityContext(endorsed)).toBe(PERMISSION);
    api.DropKernelPermission(twin, DETACH);
    api.SetResourceLimit(twin, 'LIVE_HANDLES', 200);
    expect([api.SetResourceLimit(endorsed, 'LIVE_HANDLES', 150), api.InstallSecurityContext(endorsed)]).toEqual([
      -1, -1,
    ]);
    expect([api.SetResourceLimit(endorsed, 'LIVE_HANDLES', 100), api.InstallSecurityContext(endorsed)]).toEqual([0, 0]);
  });

  test.each([
    ['a dropped permission', ({ api }) => api.DropKernelPermission(0, DETACH)],
    ['a revoked thread', ({ api, object }) => api.RevokeThreadPermission(0, 'JoinThread', object())],
    ['a lowered limit', ({ api }) => api.SetResourceLimit(0, 'LIVE_HANDLES', 100)],
  ])('installing a context to get back %s needs the permission to gain', (_, lose) => {
    for (const [lacking, status] of [
      [[], 0],
      [[INSTALL], PERMISSION],
    ]) {
      const env = without(...lacking);
      const earlier = must(env.api.GetCurrentSecurityContext());
      lose(env);
      expect(env.api.InstallSecurityContext(earlier)).toBe(status);
    }
  });
});

describe('objects', () => {
  function withThreads() {
    const env = setup({}, { principal: ALICE });
    const { api } = env;
    const threads = [api.createThread(), api.createThread({ principal: BOB })].map((t) => must(api.openThread(t)));
    const joinable = (ctx) => [0, ...threads].map((hdl) => api.CheckThreadPermission(ctx, 'JoinThread', hdl) === 0);
    return { ...env, threads, joinable, ctx: must(api.CreateSecurityContext()), process: must(api.openProcess()) };
  }

  test('a grant covers a thread, the threads of a principal, or those of a process', () => {
    const { api, object, threads, process, joinable } = withThreads();
    const covered = [0, threads[0], ALICE, BOB, process].map((of) => {
      const ctx = must(api.CreateSecurityContext());
      api.GrantThreadPermission(ctx, 'JoinThread', object(of));
      return joinable(ctx).map(Number).join('');
    });
    expect(covered).toEqual(['100', '010', '110', '001', '111']);
  });

  test('only its own principal covers the process', () => {
    const { api, object, ctx, process } = withThreads();
    const held = (of) => [
      api.GrantProcessPermission(ctx, 'IDENTIFY', object(of)),
      api.CheckProcessPermission(ctx, 'IDENTIFY', process),
    ];
    expect([held(BOB), held(ALICE)]).toEqual([
      [0, PERMISSION],
      [0, 0],
    ]);
    api.RevokeProcessPermission(ctx, 'IDENTIFY', object(BOB));
    expect(api.CheckProcessPermission(ctx, 'IDENTIFY', process)).toBe(0);
  });

  test('dropping cuts no hole in a wider grant, and spares a grant made explicit', () => {
    const { api, object, threads, process, joinable } = withThreads();
    expect([api.DropThreadPermission(0, 'JoinThread', object(threads[0])), joinable(0)]).toEqual([
      0,
      [true, true, true],
    ]);
    api.GrantThreadPermission(0, 'JoinThread', object(threads[0]));
    api.DropThreadPermission(0, 'JoinThread', object(process));
    expect(joinable(0)).toEqual([false, true, false]);
    expect(api.GrantThreadPermission(0, 'JoinThread', object(ALICE))).toBe(PERMISSION);
  });

  test('revoking takes narrower grants, overrides wider ones, and is permanent', () => {
    const { api, object, threads, process, joinable, ctx } = withThreads();
    api.GrantThreadPermission(ctx, 'JoinThread', object(threads[0]));
    api.RevokeThreadPermission(ctx, 'JoinThread', object(ALICE));
    expect(api.GrantThreadPermission(ctx, 'JoinThread', object(process))).toBe(0);
    expect(api.GrantThreadPermission(ctx, 'JoinThread', object(threads[0]))).toBe(PERMISSION);
    expect(joinable(ctx)).toEqual([false, false, true]);
    api.RevokeKernelPermission(ctx, DETACH);
    expect(api.GrantKernelPermission(ctx, DETACH)).toBe(PERMISSION);
  });

  test('a grant with a hole in it can be passed on only to a context with that hole', () => {
    const { api, object, threads, process, ctx } = withThreads();
    api.GrantHandleRight(ctx, 'ENDORSED');
    api.RevokeThreadPermission(0, 'JoinThread', object(threads[1]));
    expect(api.GrantThreadPermission(ctx, 'JoinThread', object(process))).toBe(PERMISSION);
    api.RevokeThreadPermission(ctx, 'JoinThread', object(BOB));
    expect(api.GrantThreadPermission(ctx, 'JoinThread', object(process))).toBe(0);
  });

  test.each(['Drop', 'Revoke'])('%s from the current context fails for a lacking process permission only', (verb) => {
    const { api, object, ctx } = withThreads();
    const take = (from) => api[`${verb}ProcessPermission`](from, 'SetExceptionHandler', object());
    expect([take(0), take(0), take(ctx), api[`${verb}ThreadPermission`](0, 'nothing', object())]).toEqual([
      0, -1, 0, 0,
    ]);
  });

  test('an object must be readable, of the right type, and identifiable', () => {
    const { api, object, threads, process, ctx, hole } = withThreads();
    const grant = (ptr) => api.GrantProcessPermission(ctx, 'IDENTIFY', ptr);
    expect([0, hole() - 8, object(threads[0]), object(ctx)].map(grant)).toEqual([-3, -3, -2, -2]);
    for (const hdl of [process, threads[0]]) api.DropHandleRight(hdl, 'IDENTIFY');
    expect([grant(object(process)), api.CheckThreadPermission(0, 'JoinThread', threads[0])]).toEqual([-1, -1]);
    api.DropProcessPermission(0, 'IDENTIFY', object());
    expect(api.CheckProcessPermission(0, 'SetExceptionHandler', 0)).toBe(PERMISSION);
  });

  test('giving a thread another principal needs the permission', () => {
    const { api } = without('SECURITY_SET_CREDENTIAL');
    expect(() => api.createThread({ principal: BOB })).toThrow(/SECURITY_SET_CREDENTIAL/);
  });
});

describe('resource limits', () => {
  test('they can be set, read and checked, and an unknown one has its own answers', () => {
    const { api } = setup();
    expect(api.GetResourceLimit(0, 'LIVE_HANDLES')).toEqual({ status: 0, value: 0xffffffff });
    expect([10, 11].map((limit) => api.SetResourceLimit(0, 'LIVE_HANDLES', limit))).toEqual([0, PERMISSION]);
    expect([10, 11].map((least) => api.CheckResourceLimit(0, 'LIVE_HANDLES', least))).toEqual([0, -8]);
    const unknown = [api.SetResourceLimit, api.GetResourceLimit, api.CheckResourceLimit].map((fn) =>
      fn(0, 'toString', 0),
    );
    expect(unknown).toEqual([PERMISSION, { status: 0, value: 0 }, RESOURCE_LIMIT_EXHAUSTED]);
    expect(() => api.SetResourceLimit(0, 'LIVE_HANDLES', 2 ** 32)).toThrow(/not 4294967296/);
  });

  test("an endorsed limit may rise to the caller's, or fall to anything", () => {
    const { api } = setup();
    const ctx = must(api.GetCurrentSecurityContext());
    api.SetResourceLimit(0, 'LIVE_HANDLES', 10);
    expect([50, 5, 10, 11].map((limit) => api.SetResourceLimit(ctx, 'LIVE_HANDLES', limit))).toEqual([0, 0, 0, -1]);
  });

  test.each([
    ['LIVE_HANDLES', 3, RESOURCE_LIMIT_EXHAUSTED],
    ['PROCESS_RESOURCE_MEMORY', 4 * 32, L.INSUFFICIENT_MEMORY],
    ['PROCESS_PHYSICAL_MEMORY', 4 * 32, L.INSUFFICIENT_MEMORY],
    ['AllocateThreadKMem', 3 * 32, L.INSUFFICIENT_MEMORY],
  ])('%s stops every way to make a handle, until one is closed', (name, limit, status) => {
    const { api, memory } = setup();
    const hdl = must(api.openThread());
    const shared = must(api.ShareHandle(hdl));
    api.SetResourceLimit(0, name, limit + (name === 'PROCESS_PHYSICAL_MEMORY' ? memory.size : 0));
    const [extra] = [must(api.DuplicateHandle(hdl)), must(api.DuplicateHandle(hdl))];
    const makers = [
      () => api.DuplicateHandle(hdl),
      () => api.UpgradeSharedHandle(shared),
      api.CreateSecurityContext,
      api.GetCurrentSecurityContext,
      api.openProcess,
    ];
    for (const make of makers) expect(make()).toEqual({ status, value: 0 });
    api.CloseHandle(extra);
    expect(api.DuplicateHandle(hdl).status).toBe(0);
  });

  test('LIVE_SHARED_HANDLES counts shared handles', () => {
    const { api } = setup();
    const hdl = must(api.openThread());
    api.SetResourceLimit(0, 'LIVE_SHARED_HANDLES', 1);
    const shared = must(api.ShareHandle(hdl));
    expect(api.ShareHandle(hdl).status).toBe(RESOURCE_LIMIT_EXHAUSTED);
    api.ReleaseSharedHandle(shared);
    expect(api.ShareHandle(hdl).status).toBe(0);
  });

  test('threads and new contexts share their usage until they detach', () => {
    const { api } = setup();
    api.SetResourceLimit(0, 'LIVE_HANDLES', 2);
    const [sharing, detached] = [api.createThread(), api.createThread()];
    detached.run(() => api.DetachResourceLimits(0));
    api.openProcess();
    sharing.run(() => {
      const empty = must(api.CreateSecurityContext());
      api.GrantHandleRight(empty, 'ENDORSED');
      expect([api.InstallSecurityContext(empty), api.openProcess().status]).toEqual([0, RESOURCE_LIMIT_EXHAUSTED]);
    });
    expect(detached.run(() => [1, 2, 3].map(() => api.openProcess().status))).toEqual([0, 0, -8]);
    expect(api.openProcess().status).toBe(RESOURCE_LIMIT_EXHAUSTED);
    sharing.end();
    expect(api.openProcess().status).toBe(0);
  });
});
