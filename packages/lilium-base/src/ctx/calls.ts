import { PERMISSION, RESOURCE_LIMIT_EXHAUSTED, type SysResult } from '../error/codes.js';
import { failure, success } from '../error/results.js';
import { HANDLE_TYPE_SECURITY } from '../hdl/constants.js';
import { RegisteredHandleType } from '../hdl/handle-type.js';
import type { ProcessState } from '../process/state.js';
import { toWord } from '../support/arguments.js';
import type { KStr } from '../types/layouts.js';
import type { ContextCalls } from './api.js';
import type { SecurityContext } from './context.js';
import { findLimit } from './limits.js';
import { type Permission, type PermissionKind, PROCESS, type Scope } from './permissions.js';
import { objectScope, processScope, threadScope } from './scopes.js';

/** The bit of `ENDORSED`, which is a context handle's only right. */
const ENDORSED = 1;

/** The context that a call names, and the name of a permission or limit in it. */
interface Target {
  readonly context: SecurityContext;
  readonly name: string;
  readonly isCurrent: boolean;
  /** Whether changes are checked at once. */
  readonly endorsed: boolean;
}

type PermissionAction = (target: Target, permission: Permission | undefined, scope: Scope) => SysResult;
type ScopeReader = (object: number) => Scope | SysResult;

export function contextCalls(state: ProcessState): ContextCalls {
  const { permissions } = state;
  const endorseAnything = permissions.get('kernel', 'UNCONTROLLED_ENDORSEMENT');
  const detachLimits = permissions.get('kernel', 'DETACH_RESOURCE_LIMITS');
  const installGains = permissions.get('kernel', 'INSTALL_SECURITY_CONTEXT_NEW_PERMISSIONS');
  const contextType = new RegisteredHandleType<SecurityContext>(state.handles, {
    name: 'security context',
    type: HANDLE_TYPE_SECURITY,
    rightsOnRequest: { ENDORSED: endorse },
  });

  function endorse(context: SecurityContext): boolean {
    const caller = state.thread.context;
    if (!caller.holds(endorseAnything, PROCESS) && !context.changesAreAllowedTo(caller, detachLimits)) return false;
    context.markChangesChecked();
    return true;
  }

  function findTarget(ctx: number, text: KStr): Target | SysResult {
    const isCurrent = ctx === 0;
    const context = isCurrent ? state.thread.context : contextType.objectOf(ctx);
    if (typeof context === 'number') return context;
    const name = state.user.readKStr(text);
    if (typeof name === 'number') return name;
    return { context, name, isCurrent, endorsed: isCurrent || contextType.objectOf(ctx, 'ENDORSED') === context };
  }

  /** Makes a call that takes a context, a permission's name and an object. A kernel permission has no object. */
  function onPermission(
    kind: PermissionKind,
    scopeOf: ScopeReader,
    act: PermissionAction,
  ): (ctx: number, perm: KStr, object?: number) => SysResult {
    return (ctx, perm, object = 0) => {
      const target = findTarget(ctx, perm);
      if (typeof target === 'number') return target;
      const scope = scopeOf(object);
      return typeof scope === 'number' ? scope : act(target, permissions.find(kind, target.name), scope);
    };
  }

  const check: PermissionAction = ({ context }, permission, scope) =>
    permission && context.holds(permission, scope) ? 0 : PERMISSION;

  const grant: PermissionAction = ({ context, endorsed }, permission, scope) => {
    if (!permission || context.isRevoked(permission, scope)) return PERMISSION;
    if (endorsed && !state.thread.context.canGive(context, permission, scope)) return PERMISSION;
    context.grant(permission, scope, endorsed);
    return 0;
  };

  const drop: PermissionAction = ({ context }, permission, scope) => {
    if (permission) context.drop(permission, scope);
    return 0;
  };

  const revoke: PermissionAction = ({ context }, permission, scope) => {
    if (permission) context.revoke(permission, scope);
    return 0;
  };

  /** Only process permissions must be held to be taken from the current context. */
  function ifHeld(act: PermissionAction): PermissionAction {
    return (target, permission, scope) =>
      target.isCurrent && check(target, permission, scope) < 0 ? PERMISSION : act(target, permission, scope);
  }

  const noObject: ScopeReader = () => PROCESS;
  const processObject: ScopeReader = (object) => objectScope(state, 'process', object);
  const threadObject: ScopeReader = (object) => objectScope(state, 'thread', object);

  return {
    CreateSecurityContext: () => contextType.openWith(state.thread.context.emptied(), 0),
    GetCurrentSecurityContext: () => contextType.openWith(state.thread.context.copy(), ENDORSED),

    CheckKernelPermission: onPermission('kernel', noObject, check),
    CheckProcessPermission: onPermission('process', (hdl) => processScope(state, hdl), check),
    CheckThreadPermission: onPermission('thread', (hdl) => threadScope(state, hdl), check),
    GrantKernelPermission: onPermission('kernel', noObject, grant),
    GrantProcessPermission: onPermission('process', processObject, grant),
    GrantThreadPermission: onPermission('thread', threadObject, grant),
    DropKernelPermission: onPermission('kernel', noObject, drop),
    DropProcessPermission: onPermission('process', processObject, ifHeld(drop)),
    DropThreadPermission: onPermission('thread', threadObject, drop),
    RevokeKernelPermission: onPermission('kernel', noObject, revoke),
    RevokeProcessPermission: onPermission('process', processObject, ifHeld(revoke)),
    RevokeThreadPermission: onPermission('thread', threadObject, revoke),

    SetResourceLimit(ctx, resource, level) {
      const value = toWord(level, 'the limit');
      const target = findTarget(ctx, resource);
      if (typeof target === 'number') return target;
      const { context, endorsed } = target;
      const limit = findLimit(target.name);
      if (limit === undefined) return PERMISSION;
      if (endorsed && !context.allowsLimit(limit, value, state.thread.context)) return PERMISSION;
      context.setLimit(limit, value, endorsed);
      return 0;
    },
    GetResourceLimit(ctx, resource) {
      const target = findTarget(ctx, resource);
      if (typeof target === 'number') return failure(target);
      const limit = findLimit(target.name);
      return success(limit === undefined ? 0 : target.context.limits[limit]);
    },
    CheckResourceLimit(ctx, resource, minimum) {
      const value = toWord(minimum, 'the minimum');
      const target = findTarget(ctx, resource);
      if (typeof target === 'number') return target;
      const limit = findLimit(target.name);
      return limit !== undefined && target.context.limits[limit] >= value ? 0 : RESOURCE_LIMIT_EXHAUSTED;
    },
    DetachResourceLimits(ctx) {
      const target = findTarget(ctx, '');
      if (typeof target === 'number') return target;
      if (target.endorsed && !state.thread.context.holds(detachLimits, PROCESS)) return PERMISSION;
      target.context.detach(target.endorsed);
      return 0;
    },
    InstallSecurityContext(ctx) {
      const { thread } = state;
      const context = contextType.objectOf(ctx, 'ENDORSED');
      if (typeof context === 'number') return context;
      if (!thread.context.holds(installGains, PROCESS) && context.exceeds(thread.context)) return PERMISSION;
      // The context may have been changed through another, unendorsed handle.
      if (!endorse(context)) return PERMISSION;
      thread.context = context.copy();
      return 0;
    },
  };
}
