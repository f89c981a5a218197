import type { SysResult, SysResult2 } from '../error/codes.js';
import type { ErrorDefinition, ErrorDescription } from '../error/messages.js';
import { checkRange } from '../support/arguments.js';
import { formatUuid, NIL, type Uuid, uuidEquals } from '../types/uuid.js';
import { MOST_WORDS, type ParamType, wordsOf } from './params.js';

/** One function of a subsystem. */
export interface FunctionDefinition {
  /** From 0 to 4095. Callers give `subsystem * 4096 + number`. */
  readonly number: number;
  readonly params: readonly ParamType[];
  /** Whether a call with these arguments may block, and so is refused in a batch. */
  readonly mayBlock?: (...args: never[]) => boolean;
  /** Gets the decoded arguments. A function or `null` in `value` becomes a code address. */
  readonly run: (...args: never[]) => SysResult | SysResult2<number | null | ((...args: never[]) => unknown)>;
}

/** A group of functions and errors under one number. */
export interface SubsystemDefinition {
  readonly name: string;
  /** What programs ask `GetSystemInfo` for, to learn the number. */
  readonly uuid: Uuid;
  /** Fixes the number, as for a core subsystem. Leave it out to be given a free one, from 8 upward. */
  readonly number?: number;
  readonly version?: bigint;
  readonly functions: Readonly<Record<string, FunctionDefinition>>;
  readonly errors?: Readonly<Record<string, ErrorDefinition>>;
}

export interface Subsystem extends SubsystemDefinition {
  readonly number: number;
  readonly version: bigint;
}

const FUNCTIONS_PER_SUBSYSTEM = 4096;
const ERRORS_PER_SUBSYSTEM = 256;
const FIRST_ASSIGNED_NUMBER = 8;

/** The subsystems that are present, with their functions and errors by number. */
export class Subsystems {
  private readonly byNumber = new Map<number, Subsystem>();
  private readonly byUuid = new Map<string, Subsystem>();
  private readonly functions = new Map<number, FunctionDefinition>();
  private readonly errors = new Map<SysResult, ErrorDescription>();

  /** Adds a subsystem and returns its number. A faulty definition throws, and adds nothing. */
  register(definition: SubsystemDefinition): number {
    const { name, uuid, number = this.freeNumber(), version = 0n, functions, errors = {} } = definition;
    checkRange(number, 0, 0xffff, `the number of subsystem '${name}'`);
    if (typeof version !== 'bigint' || BigInt.asUintN(64, version) !== version) {
      throw new TypeError(`the version of subsystem '${name}' must be an unsigned 64-bit bigint`);
    }
    const id = formatUuid(uuid);
    if (uuidEquals(uuid, NIL)) throw new RangeError(`subsystem '${name}' cannot have the NIL UUID`);
    const rival = this.byNumber.get(number) ?? this.byUuid.get(id);
    if (rival) throw new Error(`subsystem '${name}' cannot have the number or UUID of '${rival.name}'`);
    checkNumbers(name, functions, (entry) => entry.number, 0, FUNCTIONS_PER_SUBSYSTEM - 1);
    checkNumbers(name, errors, (entry) => entry.code, 1, ERRORS_PER_SUBSYSTEM - 1);
    for (const [key, { params, run }] of Object.entries(functions)) {
      if (typeof run !== 'function') throw new TypeError(`${name}::${key} needs a function to run`);
      checkRange(wordsOf(params), 0, MOST_WORDS, `the number of argument words of ${name}::${key}`);
    }

    const subsystem = { ...definition, number, version };
    this.byNumber.set(number, subsystem);
    this.byUuid.set(id, subsystem);
    for (const entry of Object.values(functions)) {
      this.functions.set(number * FUNCTIONS_PER_SUBSYSTEM + entry.number, entry);
    }
    for (const [key, { code, message }] of Object.entries(errors)) {
      this.errors.set(-(number * ERRORS_PER_SUBSYSTEM + code), { subsystem: name, name: key, message });
    }
    return number;
  }

  has(number: number): boolean {
    return this.byNumber.has(number);
  }

  /** The subsystem with this UUID, given in its text form. */
  find(uuid: string): Subsystem | undefined {
    return this.byUuid.get(uuid);
  }

  functionAt(number: number): FunctionDefinition | undefined {
    return this.functions.get(number);
  }

  describeError(result: SysResult): ErrorDescription | undefined {
    return this.errors.get(result);
  }

  private freeNumber(): number {
    let number = FIRST_ASSIGNED_NUMBER;
    while (this.byNumber.has(number)) number++;
    return number;
  }
}

function checkNumbers<Entry>(
  subsystem: string,
  entries: Readonly<Record<string, Entry>>,
  numberOf: (entry: Entry) => number,
  lowest: number,
  highest: number,
): void {
  const owners = new Map<number, string>();
  for (const [name, entry] of Object.entries(entries)) {
    const number = numberOf(entry);
    checkRange(number, lowest, highest, `the number of ${subsystem}::${name}`);
    if (owners.has(number)) throw new Error(`${subsystem}::${name} has the number of ${owners.get(number)}`);
    owners.set(number, name);
  }
}
