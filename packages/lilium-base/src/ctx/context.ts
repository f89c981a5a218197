import { Limit, Usage } from './limits.js';
import { type Permission, PROCESS, type Scope } from './permissions.js';

const UNLIMITED = 0xffff_ffff;

/** How a context stands with one permission. It is never changed, so copies of a context share it. */
interface Holding {
  readonly granted: readonly Scope[];
  /** The grants that nobody has checked yet. */
  readonly unchecked: readonly Scope[];
  readonly revoked: readonly Scope[];
}

const NOTHING: Holding = { granted: [], unchecked: [], revoked: [] };
const EVERYTHING: Holding = { granted: [PROCESS], unchecked: [], revoked: [] };

/**
 * Permissions and resource limits. Unchecked changes are recorded in the context and not in a handle, because an
 * endorsed handle and an unendorsed one can refer to the same context.
 */
export class SecurityContext {
  /** The highest level of each limit that has been checked. */
  private checkedLimits: number[];
  private detachUnchecked = false;

  private constructor(
    private readonly holdings: Map<Permission, Holding>,
    /** How it stands with any other permission, those that plugins define later included. */
    private readonly otherwise: Holding,
    readonly limits: number[],
    public usage: Usage,
  ) {
    this.checkedLimits = [...limits];
  }

  static holdingEverything(): SecurityContext {
    const limits = Object.keys(Limit).map(() => UNLIMITED);
    return new SecurityContext(new Map(), EVERYTHING, limits, new Usage());
  }

  /** Only for a context with no unchecked changes, as a thread's always is. */
  copy(): SecurityContext {
    return new SecurityContext(new Map(this.holdings), this.otherwise, [...this.limits], this.usage);
  }

  /** A context with no permissions. It keeps the limits and the usage, or making one would be a way around them. */
  emptied(): SecurityContext {
    return new SecurityContext(new Map(), NOTHING, [...this.limits], this.usage);
  }

  /** Whether it holds the permission over all of `scope`, leaving aside what lies in the scopes `except`. */
  holds(permission: Permission, scope: Scope, except = NOTHING.revoked): boolean {
    const { granted, revoked } = this.holding(permission);
    return (
      granted.some((grant) => permission.covers(grant, scope)) &&
      revoked.every((hole) => !permission.overlaps(hole, scope) || except.some((s) => permission.covers(s, hole)))
    );
  }

  /** Whether `recipient` would gain nothing beyond this context from a grant over `scope`. */
  canGive(recipient: SecurityContext, permission: Permission, scope: Scope): boolean {
    return this.holds(permission, scope, recipient.holding(permission).revoked);
  }

  isRevoked(permission: Permission, scope: Scope): boolean {
    return this.holding(permission).revoked.some((hole) => permission.covers(hole, scope));
  }

  grant(permission: Permission, scope: Scope, checked: boolean): void {
    const { granted, unchecked, revoked } = this.holding(permission);
    if (!checked && granted.includes(scope)) return;
    this.holdings.set(permission, {
      granted: [...without(granted, scope), scope],
      unchecked: checked ? without(unchecked, scope) : [...unchecked, scope],
      revoked,
    });
  }

  drop(permission: Permission, scope: Scope): void {
    const { granted, unchecked, revoked } = this.holding(permission);
    this.holdings.set(permission, { granted: without(granted, scope), unchecked: without(unchecked, scope), revoked });
  }

  revoke(permission: Permission, scope: Scope): void {
    const { granted, unchecked, revoked } = this.holding(permission);
    const survives = (other: Scope): boolean => !permission.covers(scope, other);
    this.holdings.set(permission, {
      granted: granted.filter(survives),
      unchecked: unchecked.filter(survives),
      revoked: [...without(revoked, scope), scope],
    });
  }

  /** Whether `caller` may raise or lower a limit to `value`. */
  allowsLimit(limit: number, value: number, caller: SecurityContext): boolean {
    return value <= Math.max(this.checkedLimits[limit], caller.limits[limit]);
  }

  setLimit(limit: number, value: number, checked: boolean): void {
    this.limits[limit] = value;
    this.checkedLimits[limit] = checked ? value : Math.min(value, this.checkedLimits[limit]);
  }

  detach(checked: boolean): void {
    this.usage = new Usage();
    this.detachUnchecked = !checked;
  }

  /** Whether `caller` could have made each unchecked change through an endorsed handle. */
  changesAreAllowedTo(caller: SecurityContext, detachPermission: Permission): boolean {
    if (this.detachUnchecked && !caller.holds(detachPermission, PROCESS)) return false;
    if (!this.limits.every((value, limit) => this.allowsLimit(limit, value, caller))) return false;
    return [...this.holdings].every(([permission, { unchecked }]) =>
      unchecked.every((scope) => caller.canGive(this, permission, scope)),
    );
  }

  markChangesChecked(): void {
    this.detachUnchecked = false;
    this.checkedLimits = [...this.limits];
    for (const [permission, holding] of this.holdings) this.holdings.set(permission, { ...holding, unchecked: [] });
  }

  /** Whether it has any permission that `other` lacks, or a higher limit. */
  exceeds(other: SecurityContext): boolean {
    if (this.otherwise === EVERYTHING && other.otherwise === NOTHING) return true;
    if (this.limits.some((value, limit) => value > other.limits[limit])) return true;
    return [...this.holdings.keys(), ...other.holdings.keys()].some((permission) =>
      this.holding(permission).granted.some((scope) => !other.canGive(this, permission, scope)),
    );
  }

  private holding(permission: Permission): Holding {
    return this.holdings.get(permission) ?? this.otherwise;
  }
}

function without(scopes: readonly Scope[], scope: Scope): Scope[] {
  return scopes.filter((other) => other !== scope);
}
