import { asText } from '@undercroft/platform-x86';
import type { ScopeSet } from './scope-set.js';

/** What a permission is held over. */
export type PermissionKind = 'kernel' | 'process' | 'thread';

/** The object of a grant: `PROCESS`, a principal by the text form of its UUID, or one thread as `principal/id`. */
export type Scope = string;

/** A thread's scope starts with its principal's, so that a principal's threads lie together in a `ScopeSet`. */
export function scopeOfThread(id: number, principal = ''): Scope {
  return `${principal}/${id}`;
}

/** The widest scope, since everything lives in one process. It is also the only scope of a kernel permission. */
export const PROCESS = 'process';

const KERNEL_PERMISSIONS = [
  'UNCONTROLLED_ENDORSEMENT',
  'DETACH_RESOURCE_LIMITS',
  'INSTALL_SECURITY_CONTEXT_NEW_PERMISSIONS',
  'SECURITY_SET_CREDENTIAL',
];
const PROCESS_PERMISSIONS = ['IDENTIFY', 'RELEASE_SHARED_HANDLE', 'SetExceptionHandler'];
export const THREAD_PERMISSIONS = [
  'IDENTIFY',
  'TerminateThread',
  'RaiseException',
  'SendHandle',
  'JoinThread',
  'Interrupt',
];

/** A permission, which knows how its scopes relate. */
export class Permission {
  constructor(
    private readonly kind: PermissionKind,
    private readonly processPrincipal: string | undefined,
  ) {}

  /** Whether one of `scopes` holds everything that is in `scope`. */
  covers(scopes: ScopeSet, scope: Scope): boolean {
    if (scopes.isEmpty) return false;
    if (scopes.has(PROCESS) || scopes.has(scope)) return true;
    const wider = this.kind === 'process' ? this.processPrincipal : scope.split('/')[0];
    return wider !== undefined && scopes.has(wider);
  }

  /** `scopes`, without those that `scope` covers. */
  outside(scopes: ScopeSet, scope: Scope): ScopeSet {
    return this.isWhole(scope) ? scopes.withoutPrefix('') : scopes.without(scope).withoutPrefix(`${scope}/`);
  }

  /** Whether `test` passes each of `scopes` that has, or may come to have, anything in common with `scope`. */
  everyOverlap(scopes: ScopeSet, scope: Scope, test: (other: Scope) => boolean): boolean {
    if (scopes.isEmpty) return true;
    const passes = (other: Scope | undefined): boolean => other === undefined || !scopes.has(other) || test(other);
    // Another principal may come to own threads, but never this process.
    if (this.kind === 'process')
      return (this.isWhole(scope) ? [PROCESS, this.processPrincipal] : [scope]).every(passes);
    if (scope === PROCESS) return scopes.every(test);
    return [PROCESS, scope.split('/')[0], scope].every(passes) && scopes.every(test, `${scope}/`);
  }

  private isWhole(scope: Scope): boolean {
    return scope === PROCESS || (this.kind === 'process' && scope === this.processPrincipal);
  }
}

/** The permissions that the kernel knows, by kind and name. */
export class Permissions {
  private readonly known = {
    kernel: new Map<string, Permission>(),
    process: new Map<string, Permission>(),
    thread: new Map<string, Permission>(),
  };

  constructor(private readonly processPrincipal: string | undefined) {
    for (const name of KERNEL_PERMISSIONS) this.define('kernel', name);
    for (const name of PROCESS_PERMISSIONS) this.define('process', name);
    for (const name of THREAD_PERMISSIONS) this.define('thread', name);
    this.known.thread.set('Identify', this.get('thread', 'IDENTIFY'));
  }

  define(kind: PermissionKind, name: string): void {
    if (typeof kind !== 'string' || !Object.hasOwn(this.known, kind)) {
      throw new TypeError(`a permission's kind is kernel, process or thread, not ${String(kind)}`);
    }
    if (this.find(kind, asText(name, 'name'))) throw new Error(`there is already a ${kind} permission named '${name}'`);
    this.known[kind].set(name, new Permission(kind, this.processPrincipal));
  }

  remove(kind: PermissionKind, name: string): void {
    this.known[kind].delete(name);
  }

  find(kind: PermissionKind, name: string): Permission | undefined {
    return this.known[kind].get(name);
  }

  /** Like `find`, for a name that must be known. */
  get(kind: PermissionKind, name: string): Permission {
    const permission = this.find(kind, name);
    if (!permission) throw new RangeError(`there is no ${kind} permission named '${name}'`);
    return permission;
  }
}
