import { asOptionalCallback, asText } from '@undercroft/platform-x86';
import { INVALID_HANDLE, PERMISSION, type SysResult, type SysResult2 } from '../error/codes.js';
import { success } from '../error/results.js';
import {
  asHandle,
  asSyncCallback,
  checkDefinition,
  checkObject,
  checkRange,
  checkRecord,
} from '../support/arguments.js';
import type { Handle, HandleKind, Handles, Referent, Right } from './handles.js';

/** Whether the current thread may have a right over `object`. */
export type RightCheck<T> = (object: T) => boolean;

/** A new type of handle, to objects of type `T`. */
export interface HandleTypeDefinition<T> {
  readonly name: string;
  /** From 1 to 65535. */
  readonly type: number;
  /** From 0, the default, to 32767. */
  readonly subtype?: number;
  /** Rights whose checks run when a handle is opened, and in `RecheckPermissions` and `GrantHandleRight`. */
  readonly rights?: Readonly<Record<string, RightCheck<T>>>;
  /** Rights that only `GrantHandleRight` gives. */
  readonly rightsOnRequest?: Readonly<Record<string, RightCheck<T>>>;
  /** Other spellings of rights, each with the name that it stands for. */
  readonly aliases?: Readonly<Record<string, string>>;
  /** Called when the last handle to `object`, shared or not, has closed. It runs as the thread that closed it. */
  readonly close?: (object: T) => void;
}

/** What a subsystem makes and reads handles of its type with. */
export interface HandleType<T> {
  /** Makes a handle for the current thread, with each right whose check passes. The limits apply. */
  open(object: T): SysResult2;
  /** The object of a handle: `INVALID_HANDLE` unless it is live and of this type, `PERMISSION` if it lacks `right`. */
  resolve(hdl: number, right?: string): SysResult2<T | null>;
}

const MOST_RIGHTS = 31;
const DEFINITION_KEYS = ['name', 'type', 'subtype', 'rights', 'rightsOnRequest', 'aliases', 'close'];

/** A type of handle, with the objects that have handles now. */
export class RegisteredHandleType<T extends object> implements HandleType<T>, HandleKind {
  readonly name: string;
  readonly identity: number;
  readonly rights = new Map<string, Right>();
  private readonly referents = new Map<object, Referent>();

  constructor(
    private readonly handles: Handles,
    private readonly definition: HandleTypeDefinition<T>,
  ) {
    checkDefinition(definition, DEFINITION_KEYS, 'definition');
    const { name, type, subtype = 0, rights = {}, rightsOnRequest = {}, aliases = {} } = definition;
    asText(name, "a handle type's name");
    for (const [key, record] of Object.entries({ rights, rightsOnRequest, aliases })) {
      checkRecord(record, `the ${key} of '${name}' handles`);
    }
    asOptionalCallback(definition.close, `the close of '${name}' handles`);
    checkRange(type, 1, 0xffff, `the type number of '${name}' handles`);
    checkRange(subtype, 0, 0x7fff, `the subtype of '${name}' handles`);
    this.name = name;
    this.identity = (subtype << 16) | type;
    const checks = Object.entries({ ...rights, ...rightsOnRequest });
    checkRange(checks.length, 0, MOST_RIGHTS, `the number of rights of '${name}' handles`);
    checks.forEach(([right, check], i) => {
      const onRequest = Object.hasOwn(rightsOnRequest, right);
      this.rights.set(right, { bit: 1 << i, onRequest, check: strictCheck(check, `'${right}' of '${name}' handles`) });
    });
    for (const [alias, right] of Object.entries(aliases)) {
      const found = this.rights.get(right);
      if (!found) throw new RangeError(`'${alias}' stands for '${right}', which is no right of '${name}' handles`);
      this.rights.set(alias, found);
    }
    handles.register(this);
  }

  open(object: T): SysResult2 {
    // The checks of rights are not to run for a thread that has ended.
    this.handles.caller.checkCaller();
    checkObject(object, 'object');
    return this.openWith(object, this.checkRights(object));
  }

  /** Like `open`, with exactly these rights. */
  openWith(object: T, rights: number, enforceLimits = true): SysResult2 {
    const referent = this.referents.get(object) ?? { kind: this, object, handleCount: 0 };
    const result = this.handles.open(referent, rights, enforceLimits);
    if (result.status === 0) this.referents.set(object, referent);
    return result;
  }

  resolve(hdl: number, right?: string): SysResult2<T | null> {
    const found = this.objectOf(asHandle(hdl, 'hdl'), right === undefined ? undefined : asText(right, 'right'));
    return typeof found === 'number' ? { status: found, value: null } : success(found);
  }

  /** Like `resolve`, with the error in place of the object. */
  objectOf(hdl: number, right?: string): T | SysResult {
    const handle = this.handles.find(hdl);
    if (handle?.referent.kind !== this) return INVALID_HANDLE;
    return right === undefined || hasRight(handle, right) ? (handle.referent.object as T) : PERMISSION;
  }

  checkRights(object: object): number {
    let held = 0;
    for (const { bit, onRequest, check } of this.rights.values()) if (!onRequest && check(object)) held |= bit;
    return held;
  }

  close(object: object): void {
    this.referents.delete(object);
    this.definition.close?.(object as T);
  }
}

/** Insists on a boolean. A check that returned a `SysResult` by mistake would grant the right on every error. */
function strictCheck<T>(check: RightCheck<T>, right: string): RightCheck<object> {
  if (typeof check !== 'function') throw new TypeError(`the right ${right} needs a function that checks it`);
  asSyncCallback(check, `the check for the right ${right}`);
  return (object) => {
    const allowed = check(object as T);
    if (typeof allowed === 'boolean') return allowed;
    throw new TypeError(`the check for the right ${right} must give true or false, not ${String(allowed)}`);
  };
}

function hasRight(handle: Handle, name: string): boolean {
  return (handle.rights & (handle.referent.kind.rights.get(name)?.bit ?? 0)) !== 0;
}
