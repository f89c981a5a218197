// Random calls over threads, handles and contexts. The model knows nothing of grants, scopes or revocations: it sees
// authority only as the set of questions to which the Check functions say yes, and keeps track of who vouched for what.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as L from '../index.js';
import { must, setup } from '../test-support/setup.js';

const UNCONTROLLED = 'UNCONTROLLED_ENDORSEMENT';
const INSTALL = 'INSTALL_SECURITY_CONTEXT_NEW_PERMISSIONS';
const KERNEL = [UNCONTROLLED, INSTALL, 'DETACH_RESOURCE_LIMITS'];
const RIGHTS = ['ENDORSED', 'IDENTIFY', 'JoinThread'];
const LEVELS = [1000, 2000, 3000];
const PRINCIPALS = ['aaaaaaaa', 'bbbbbbbb'].map((start) => L.parseUuid(`${start}-0000-5000-8000-000000000000`));

class World {
  /** Every handle ever made: its owner (none if shared), its object, its rights, and whether it is live. */
  handles = [];

  constructor(seen, powers) {
    const { api, object } = setup({}, { principal: PRINCIPALS[0] });
    Object.assign(this, { api, seen });
    const threads = [api.currentThread(), api.createThread(), api.createThread({ principal: PRINCIPALS[1] })];
    this.actors = threads.map((thread, i) =>
      thread.run(() => {
        // The model asks its questions through these handles, which the random calls never touch.
        const probes = threads.map((target) => must(api.openThread(target)));
        const process = must(api.openProcess());
        const objects = [...probes, process, ...PRINCIPALS].map(object);
        KERNEL.forEach((name, bit) => powers[i] & (1 << bit) || api.DropKernelPermission(0, name));
        return { thread, probes, process, objects };
      }),
    );
  }

  /** What a context can do, as `actor` sees it. */
  authority(actor, ctx = 0) {
    const { api } = this;
    return actor.thread.run(() => [
      ...KERNEL.filter((name) => api.CheckKernelPermission(ctx, name) === 0),
      ...['IDENTIFY', 'JoinThread'].flatMap((name) =>
        actor.probes.flatMap((hdl, i) => (api.CheckThreadPermission(ctx, name, hdl) === 0 ? `${name} ${i}` : [])),
      ),
      ...(api.CheckProcessPermission(ctx, 'RELEASE_SHARED_HANDLE', actor.process) === 0 ? ['release'] : []),
      ...LEVELS.filter((level) => api.CheckResourceLimit(ctx, 'LIVE_HANDLES', level) === 0),
    ]);
  }

  add(owner, { status, value }, object, rights) {
    if (status === 0) this.handles.push({ owner, value, object, rights: [...rights], live: true });
  }

  /** `actor`, holding `held`, has stood for what is in a context: as far as it could have given that. */
  vouch(actor, handle, held, mayWaive) {
    const waived = mayWaive && held.includes(UNCONTROLLED);
    for (const item of this.authority(actor, handle.value))
      if (waived || held.includes(item)) handle.object.vouched.add(item);
  }

  step([who, call, which, a, b]) {
    const living = this.actors.filter(({ thread }) => !thread.ended);
    const actor = living[who % living.length];
    const before = living.map((each) => this.authority(each));
    const held = before[living.indexOf(actor)];
    const installed = actor.thread.run(() => this.call(actor, held, call, which, a, b));

    living.forEach((each, i) => {
      if (each.thread.ended) return;
      const now = this.authority(each);
      if (each !== actor) return check(now.join() === before[i].join(), "a call changed another thread's authority");
      const gained = now.filter((item) => !held.includes(item));
      check(gained.length === 0 || (installed && held.includes(INSTALL)), `gained ${gained} with no permission`);
      check(!installed || now.every((item) => installed.vouched.has(item)), 'installed what nobody vouched for');
      if (gained.length > 0) this.seen.add('a lawful gain');
    });
    for (const { owner, value, rights, live } of this.handles) {
      if (!owner || !live) continue;
      const actual = owner.thread.run(() => RIGHTS.filter((right) => this.api.CheckHandleRight(value, right) === 0));
      check(
        actual.join() === RIGHTS.filter((right) => rights.includes(right)).join(),
        `a handle has ${actual}, not ${rights}`,
      );
    }
  }

  /** Makes one call, and returns the context that it installed, if any. */
  call(actor, held, call, which, a, b) {
    const { api } = this;
    const pick = (list) => list.at(-1 - (which % Math.min(list.length, 3)));
    const own = this.handles.filter(({ owner, live }) => owner === actor && live);
    const handle = pick(own);
    const context = pick(own.filter(({ object }) => object.vouched));
    const allowed = (target) => RIGHTS.filter((right) => held.includes(`${right} ${target}`));
    const note = (status) => this.seen.add(`${call} ${status}`) && status === 0;

    if (call === 'create') this.add(actor, api.CreateSecurityContext(), { vouched: new Set(held.filter(Number)) }, []);
    if (call === 'current') this.add(actor, api.GetCurrentSecurityContext(), { vouched: new Set(held) }, ['ENDORSED']);
    if (call === 'open') this.add(actor, api.openThread(this.actors[a % 3].thread), { target: a % 3 }, allowed(a % 3));
    if (call === 'upgrade' || call === 'release') {
      const shared = pick(this.handles.filter(({ owner, live }) => !owner && live));
      if (shared && call === 'upgrade')
        this.add(actor, api.UpgradeSharedHandle(shared.value), shared.object, shared.rights);
      else if (shared) {
        shared.live = !note(api.ReleaseSharedHandle(shared.value));
        check(shared.live !== held.includes('release'), 'releasing did not follow the permission');
      }
    }
    if (call === 'misuse') {
      for (const { value, owner, live } of this.handles.filter((each) => !own.includes(each))) {
        const number = !owner && !live ? 2 : [0, 1, 10, 11, 13, 14, 32, 33][a % 8];
        check(api.syscall(number, value).status === L.INVALID_HANDLE, "a dead handle, or another's, was accepted");
      }
    }
    if (call === 'end' && actor !== this.actors[0] && a % 8 === 0) {
      actor.thread.end();
      for (const each of own) each.live = false;
    }
    if (['Grant', 'Drop', 'Revoke', 'limit'].includes(call)) {
      const target = which % 4 === 3 ? undefined : context;
      const succeeded = note(this.change(actor, call, target?.value ?? 0, a, b));
      if (succeeded && target?.rights.includes('ENDORSED')) this.vouch(actor, target, held, false);
    }
    if (call === 'endorse' && context && note(api.GrantHandleRight(context.value, 'ENDORSED'))) {
      context.rights.push('ENDORSED');
      this.vouch(actor, context, held, true);
    }
    if (call === 'unendorse' && context) {
      api.DropHandleRight(context.value, 'ENDORSED');
      context.rights = [];
    }
    if (call === 'twin' && context) {
      // An unchecked change behind the back of a handle that may be endorsed. Single calls seldom line up so.
      const twin = must(api.DuplicateHandle(context.value));
      api.DropHandleRight(twin, 'ENDORSED');
      this.change(actor, which % 2 ? 'Grant' : 'limit', twin, a, b);
      api.CloseHandle(twin);
    }
    if (call === 'install' && context && note(api.InstallSecurityContext(context.value))) {
      check(context.rights.includes('ENDORSED'), 'installed through an unendorsed handle');
      this.vouch(actor, context, held, true);
      return context.object;
    }
    if (!handle) return undefined;

    const right = RIGHTS[1 + (a % 2)];
    if (call === 'duplicate') this.add(actor, api.DuplicateHandle(handle.value), handle.object, handle.rights);
    if (call === 'share') this.add(undefined, api.ShareHandle(handle.value), handle.object, handle.rights);
    if (call === 'close') handle.live = !note(api.CloseHandle(handle.value));
    if (call === 'drop right' && note(api.DropHandleRight(handle.value, right))) {
      handle.rights = handle.rights.filter((each) => each !== right);
    }
    if (call === 'drop all' && note(api.DropAllHandleRights(handle.value))) handle.rights = [];
    if (call === 'recheck' && note(api.RecheckPermissions(handle.value)))
      handle.rights.push(...allowed(handle.object.target));
    if (call === 'grant right') {
      note(api.GrantHandleRight(handle.value, right));
      if (allowed(handle.object.target).includes(right)) handle.rights.push(right);
    }
    return undefined;
  }

  change({ objects }, verb, ctx, a, b) {
    const { api } = this;
    if (verb === 'limit') return api.SetResourceLimit(ctx, 'LIVE_HANDLES', LEVELS[a % 3]);
    if (a % 6 < 2) return api[`${verb}KernelPermission`](ctx, KERNEL[b % 3]);
    if (a % 6 === 2) return api[`${verb}ProcessPermission`](ctx, 'RELEASE_SHARED_HANDLE', objects[3 + (b % 3)]);
    return api[`${verb}ThreadPermission`](ctx, a % 6 === 3 ? 'IDENTIFY' : 'JoinThread', objects[b % 6]);
  }
}

/** Far quicker than `expect`, which would take most of the run. */
function check(condition, problem) {
  if (!condition) throw new Error(problem);
}

test('no sequence of calls gains a right without the permission for it', () => {
  const rare = [
    'open',
    'release',
    'misuse',
    'end',
    'close',
    'drop right',
    'drop all',
    'recheck',
    'grant right',
    'create',
  ];
  const common = [
    'current',
    'duplicate',
    'share',
    'upgrade',
    'Drop',
    'Revoke',
    'limit',
    'endorse',
    'unendorse',
    'twin',
  ];
  const call = fc.constantFrom(...rare, ...common, ...common, ...Array(4).fill(['Grant', 'install']).flat());
  const small = fc.nat(23);
  const steps = fc.array(fc.tuple(fc.constantFrom(0, 0, 0, 1, 1, 2), call, small, small, small), {
    maxLength: 160,
    size: 'max',
  });
  const power = fc.constantFrom(0, 2, 2, 2, 6, 7);
  const seen = new Set();
  fc.assert(
    fc.property(fc.tuple(power, power, power), fc.noBias(steps), (powers, sequence) => {
      const world = new World(seen, powers);
      for (const step of sequence) world.step(step);
    }),
    { numRuns: 250, seed: 9 },
  );
  const contested = ['install', 'endorse', 'Grant', 'limit', 'grant right', 'release'];
  expect([...seen]).toEqual(
    expect.arrayContaining(['a lawful gain', ...contested.flatMap((name) => [`${name} 0`, `${name} -1`])]),
  );
});
