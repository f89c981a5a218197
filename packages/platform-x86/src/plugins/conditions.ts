import { asDouble, asText, checkOptions, wrongType } from '../arguments.js';
import type { Claim, Registrar } from '../registrar.js';

/** How many codes each module owns. */
export const CONDITIONS_PER_MODULE = 0x7f;

/** Lower ids are for modules that fix theirs, so that assigned ones never get in their way. */
const FIRST_ASSIGNED_ID = 64;

/** A module's condition codes, as messages by name. They are numbered `ok`, the partial ones, `fail`, the failures. */
export interface ConditionSet<Partial extends string = string, Failure extends string = string> {
  readonly module: string;
  /** What stands before each name, as in `kmcond_ok`. The default is the module's name and `_cond`. */
  readonly prefix?: string;
  /** Fixes the range, where the codes are compile-time constants. Leave it out to be given a free one. */
  readonly id?: number;
  /** Outcomes that are neither full success nor full failure. */
  readonly partial?: Readonly<Record<Partial, string>>;
  /** Failures more specific than `fail`. */
  readonly failures?: Readonly<Record<Failure, string>>;
}

/** What a code means. */
export interface Condition {
  readonly code: number;
  readonly module: string;
  readonly name: string;
  readonly message: string;
  readonly outcome: 'ok' | 'partial' | 'fail';
}

/** The condition codes on a platform. Each is unique, so it keeps its meaning wherever it is passed. */
export class Conditions {
  private readonly ids = new Map<string, Claim<number>>();
  private readonly ranges = new Map<number, Claim<readonly Condition[]>>();

  /** @internal */
  constructor(private readonly registrar: Registrar) {}

  /** Gives a module its range, and returns its codes by name. */
  register<Partial extends string = never, Failure extends string = never>(
    set: ConditionSet<Partial, Failure>,
  ): Readonly<Record<'ok' | 'fail' | Partial | Failure, number>> {
    checkOptions(set, ['module', 'prefix', 'id', 'partial', 'failures'], 'set');
    const module = asText(set?.module, 'set.module');
    const { prefix = `${module}_cond`, id = this.freeId() } = set;
    asText(prefix, 'prefix');
    const rows = [
      ...rowsOf({ ok: 'success' }, 'ok'),
      ...rowsOf(set.partial, 'partial'),
      ...rowsOf({ fail: 'failure' }, 'fail'),
      ...rowsOf(set.failures, 'fail'),
    ];
    const base = id * CONDITIONS_PER_MODULE;
    const codes = Object.fromEntries(rows.map(({ name }, i) => [name, base + i]));
    if (!Number.isInteger(id) || id < 0 || id >= 2 ** 24)
      throw new RangeError(`module '${module}' has the bad id ${id}`);
    if (Object.keys(codes).length < rows.length) throw new RangeError(`module '${module}' names a condition twice`);
    if (rows.length > CONDITIONS_PER_MODULE) {
      throw new RangeError(`module '${module}' has ${rows.length} conditions; the most is ${CONDITIONS_PER_MODULE}`);
    }
    const conditions = rows.map((row, i) => ({ ...row, code: base + i, module, name: `${prefix}_${row.name}` }));
    this.registrar.checkFree(this.ranges, id, `the condition range ${id}`);
    this.registrar.claim(this.ids, module, id, `the conditions of '${module}'`);
    this.registrar.claim(this.ranges, id, conditions, `the condition range ${id}`);
    return codes as Record<'ok' | 'fail' | Partial | Failure, number>;
  }

  /** The module, name and message of a code; `undefined` if nobody registered it. */
  describe(code: number): Condition | undefined {
    return this.ranges.get(Math.floor(asDouble(code, 'code') / CONDITIONS_PER_MODULE))?.value[
      code % CONDITIONS_PER_MODULE
    ];
  }

  private freeId(): number {
    let id = FIRST_ASSIGNED_ID;
    while (this.ranges.has(id)) id++;
    return id;
  }
}

function rowsOf(
  messages: Readonly<Record<string, string>> | undefined,
  outcome: Condition['outcome'],
): Pick<Condition, 'name' | 'message' | 'outcome'>[] {
  if (typeof (messages ?? {}) !== 'object') throw wrongType('partial and failures', 'messages by name', messages);
  return Object.entries(messages ?? {}).map(([name, message]) => ({ name, message: asText(message, name), outcome }));
}
