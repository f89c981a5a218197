import type { Ptr } from '@undercroft/platform-x86';
import type { SysResult, SysResult2 } from '../error/codes.js';
import type { KStr } from '../types/layouts.js';

/**
 * `base::ctx`. A null `ctx` is the current thread's context, except in `InstallSecurityContext`. A change to that,
 * or through a handle with the right `ENDORSED`, is checked at once; any other is checked on endorsement.
 * `object` points to a `PermissionObject`.
 */
export interface ContextCalls {
  /** Makes an unendorsed context with no permissions, and with the caller's limits and usage. */
  CreateSecurityContext(): SysResult2;
  /** Makes an endorsed copy of the current context. */
  GetCurrentSecurityContext(): SysResult2;
  /** 0 if the context holds the kernel permission, else `PERMISSION`. */
  CheckKernelPermission(ctx: number, perm: KStr): SysResult;
  /** 0 if the context holds the permission over the process (null for this one), else `PERMISSION`. */
  CheckProcessPermission(ctx: number, perm: KStr, process?: number): SysResult;
  /** 0 if the context holds the permission over the thread (null for this one), else `PERMISSION`. */
  CheckThreadPermission(ctx: number, perm: KStr, thread?: number): SysResult;
  /** Adds a kernel permission: `PERMISSION` if it is unknown, revoked, or not the caller's to give. */
  GrantKernelPermission(ctx: number, perm: KStr): SysResult;
  /** Adds a permission over a process, or a principal's processes. It fails as `GrantKernelPermission` does. */
  GrantProcessPermission(ctx: number, perm: KStr, object: Ptr): SysResult;
  /** Adds a permission over a thread, or a process's or principal's threads. It fails likewise. */
  GrantThreadPermission(ctx: number, perm: KStr, object: Ptr): SysResult;
  /** Removes a kernel permission, which can be granted again. An unknown name is ignored. */
  DropKernelPermission(ctx: number, perm: KStr): SysResult;
  /** Undoes the grant over exactly this object. With a null `ctx`, lacking the permission is `PERMISSION`. */
  DropProcessPermission(ctx: number, perm: KStr, object: Ptr): SysResult;
  /** Undoes the grant over exactly this object. A wider grant stays whole. */
  DropThreadPermission(ctx: number, perm: KStr, object: Ptr): SysResult;
  /** Sets a limit. Raising it above both its level and the caller's is `PERMISSION`, as is an unknown name. */
  SetResourceLimit(ctx: number, resource: KStr, limit: number): SysResult;
  /** The level of a limit; 0 for an unknown name. */
  GetResourceLimit(ctx: number, resource: KStr): SysResult2;
  /** 0 if the limit is known and at least `minimum`, else `RESOURCE_LIMIT_EXHAUSTED`. */
  CheckResourceLimit(ctx: number, resource: KStr, minimum: number): SysResult;
  /** Gives the context usage counts of its own, from zero. Needs the kernel permission `DETACH_RESOURCE_LIMITS`. */
  DetachResourceLimits(ctx: number): SysResult;
  /** Makes a copy of an endorsed context the thread's own. Any gain needs `INSTALL_SECURITY_CONTEXT_NEW_PERMISSIONS`. */
  InstallSecurityContext(ctx: number): SysResult;
  /** Removes a kernel permission for good. An unknown name is ignored. */
  RevokeKernelPermission(ctx: number, perm: KStr): SysResult;
  /** Removes a permission over the object for good, whatever else is granted. It fails as `DropProcessPermission` does. */
  RevokeProcessPermission(ctx: number, perm: KStr, object: Ptr): SysResult;
  /** Removes a permission over the object for good, whatever else is granted. */
  RevokeThreadPermission(ctx: number, perm: KStr, object: Ptr): SysResult;
}
