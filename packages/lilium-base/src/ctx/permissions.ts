/** What a permission is held over. */
export type PermissionKind = 'kernel' | 'process' | 'thread';

/** The object of a grant: `PROCESS`, one thread, or a principal by the text form of its UUID. */
export type Scope = { readonly owner: string | undefined } | string;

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

  /** Whether everything in `inner` is in `outer`. */
  covers(outer: Scope, inner: Scope): boolean {
    return outer === inner || this.isWhole(outer) || (typeof inner !== 'string' && inner.owner === outer);
  }

  /** Whether anything is, or may come to be, in both. */
  overlaps(a: Scope, b: Scope): boolean {
    // Another principal may come to own threads, but never this process.
    if (this.kind === 'process') return a === b || (this.isWhole(a) && this.isWhole(b));
    return this.covers(a, b) || this.covers(b, a);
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
    if (!Object.hasOwn(this.known, kind)) {
      throw new TypeError(`a permission's kind is kernel, process or thread, not ${String(kind)}`);
    }
    if (this.find(kind, name)) throw new Error(`there is already a ${kind} permission named '${name}'`);
    this.known[kind].set(name, new Permission(kind, this.processPrincipal));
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
