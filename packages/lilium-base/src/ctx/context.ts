import { Limit, Usage } from './limits.js';
import { type Permission, PROCESS, type Scope } from './permissions.js';
import { ScopeSet } from './scope-set.js';

const UNLIMITED = 0xffff_ffff;

/** The scopes over which a context has one permission. It is never changed, so copies of a context share it. */
interface Holding {
  readonly granted: ScopeSet;
  /** The grants that nobody has checked yet. */
  readonly unchecked: ScopeSet;
  readonly revoked: ScopeSet;
}

const NONE = /* @__PURE__ */ new ScopeSet();
const NOTHING: Holding = { granted: NONE, unchecked: NONE, revoked: NONE };
const EVERYTHING: Holding = { granted: /* @__PURE__ */ NONE.with(PROCESS), unchecked: NONE, revoked: NONE };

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
    /** The holding of each permission that `holdings` lacks, those that plugins define later included. */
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
  holds(permission: Permission, scope: Scope, except = NONE): boolean {
    const { granted, revoked } = this.holding(permission);
    return (
      permission.covers(granted, scope) &&
      (revoked === except || permission.everyOverlap(revoked, scope, (hole) => permission.covers(except, hole)))
    );
  }

  /** Whether `recipient` would gain nothing beyond this context from a grant over `scope`. */
  canGive(recipient: SecurityContext, permission: Permission, scope: Scope): boolean {
    return this.holds(permission, scope, recipient.holding(permission).revoked);
  }

  isRevoked(permission: Permission, scope: Scope): boolean {
    return permission.covers(this.holding(permission).revoked, scope);
  }

  grant(permission: Permission, scope: Scope, checked: boolean): void {
    const { granted, unchecked, revoked } = this.holding(permission);
    if (!checked && granted.has(scope)) return;
    this.holdings.set(permission, {
      granted: granted.with(scope),
      unchecked: checked ? unchecked.without(scope) : unchecked.with(scope),
      revoked,
    });
  }

  drop(permission: Permission, scope: Scope): void {
    const { granted, unchecked, revoked } = this.holding(permission);
    this.holdings.set(permission, { granted: granted.without(scope), unchecked: unchecked.without(scope), revoked });
  }

  revoke(permission: Permission, scope: Scope): void {
    const { granted, unchecked, revoked } = this.holding(permission);
    this.holdings.set(permission, {
      granted: permission.outside(granted, scope),
      unchecked: permission.outside(unchecked, scope),
      revoked: revoked.with(scope),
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
    for (const [permission, holding] of this.holdings) this.holdings.set(permission, { ...holding, unchecked: NONE });
  }

  /** Whether it has any permission that `other` lacks, or a higher limit. */
  exceeds(other: SecurityContext): boolean {
    if (this.otherwise === EVERYTHING && other.otherwise === NOTHING) return true;
    if (this.limits.some((value, limit) => value > other.limits[limit])) return true;
    return [...this.holdings.keys(), ...other.holdings.keys()].some((permission) => {
      const [ours, theirs] = [this.holding(permission), other.holding(permission)];
      if (ours.granted === theirs.granted && ours.revoked === theirs.revoked) return false;
      return !ours.granted.every((scope) => other.canGive(this, permission, scope));
    });
  }

  private holding(permission: Permission): Holding {
    return this.holdings.get(permission) ?? this.otherwise;
  }
}
