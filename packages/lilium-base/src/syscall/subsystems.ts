import { asText, wrongType } from '@undercroft/platform-x86';
import { INVALID_LENGTH, type SysResult, type SysResult2 } from '../error/codes.js';
import type { ErrorDefinition, ErrorDescription } from '../error/messages.js';
import { asSyncCallback, checkDefinition, checkRange, checkRecord } from '../support/arguments.js';
import { asUuid, formatUuid, NIL, type Uuid, uuidEquals } from '../types/uuid.js';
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
  readonly highestFunction: number;
}

const FUNCTIONS_PER_SUBSYSTEM = 4096;
const ERRORS_PER_SUBSYSTEM = 256;
const FIRST_ASSIGNED_NUMBER = 8;

/** The number by which callers know a subsystem's function. */
export function fullNumber(subsystem: number, { number }: FunctionDefinition): number {
  return subsystem * FUNCTIONS_PER_SUBSYSTEM + number;
}

/** The subsystems that are present, with their functions and errors by number. */
export class Subsystems {
  private readonly byNumber = new Map<number, Subsystem>();
  private readonly byUuid = new Map<string, Subsystem>();
  private readonly functions = new Map<number, FunctionDefinition>();
  private readonly errors = new Map<SysResult, ErrorDescription>();
  /** By `NAME` and by `subsystem.NAME`. A name that two subsystems have is the first one's. */
  private readonly errorsByName = new Map([['INVALID_LENGTH', -INVALID_LENGTH]]);
  private lowestFree = FIRST_ASSIGNED_NUMBER;

  /** Adds a subsystem and returns its number. A faulty definition throws, and adds nothing. */
  register(definition: SubsystemDefinition): number {
    checkDefinition(definition, ['name', 'uuid', 'number', 'version', 'functions', 'errors'], 'definition');
    const { name, uuid, number = this.freeNumber(), version = 0n, functions, errors = {} } = definition;
    asText(name, "a subsystem's name");
    checkRange(number, 0, 0xffff, `the number of subsystem '${name}'`);
    if (typeof version !== 'bigint' || BigInt.asUintN(64, version) !== version) {
      throw new TypeError(`the version of subsystem '${name}' must be an unsigned 64-bit bigint`);
    }
    const id = formatUuid(asUuid(uuid, `the uuid of subsystem '${name}'`));
    if (uuidEquals(uuid, NIL)) throw new RangeError(`subsystem '${name}' cannot have the NIL UUID`);
    const rival = this.byNumber.get(number) ?? this.byUuid.get(id);
    if (rival) throw new Error(`subsystem '${name}' cannot have the number or UUID of '${rival.name}'`);
    checkRecord(functions, `the functions of subsystem '${name}'`);
    checkRecord(errors, `the errors of subsystem '${name}'`);
    for (const [key, entry] of Object.entries(functions)) checkFunction(entry, `${name}::${key}`);
    for (const [key, entry] of Object.entries(errors)) asText(entry?.message, `the message of ${name}::${key}`);
    checkNumbers(name, functions, (entry) => entry.number, 0, FUNCTIONS_PER_SUBSYSTEM - 1);
    checkNumbers(name, errors, (entry) => entry.code, 1, ERRORS_PER_SUBSYSTEM - 1);

    const highestFunction = Math.max(0, ...Object.values(functions).map((entry) => entry.number));
    const subsystem = { name, uuid, number, version, functions, errors, highestFunction };
    this.byNumber.set(number, subsystem);
    this.byUuid.set(id, subsystem);
    for (const entry of Object.values(functions)) this.functions.set(fullNumber(number, entry), entry);
    for (const [key, { code, message }] of Object.entries(errors)) {
      const error = number * ERRORS_PER_SUBSYSTEM + code;
      this.errors.set(-error, { subsystem: name, name: key, message });
      for (const spelling of [key, `${name}.${key}`]) {
        if (!this.errorsByName.has(spelling)) this.errorsByName.set(spelling, error);
      }
    }
    return number;
  }

  /** Takes back a subsystem, with its functions and errors. */
  remove(number: number): void {
    const { name, uuid, functions, errors = {} } = this.byNumber.get(number) as Subsystem;
    this.byNumber.delete(number);
    this.byUuid.delete(formatUuid(uuid));
    this.lowestFree = FIRST_ASSIGNED_NUMBER;
    for (const entry of Object.values(functions)) this.functions.delete(fullNumber(number, entry));
    for (const [key, { code }] of Object.entries(errors)) {
      const error = number * ERRORS_PER_SUBSYSTEM + code;
      this.errors.delete(-error);
      for (const spelling of [key, `${name}.${key}`]) {
        if (this.errorsByName.get(spelling) === error) this.errorsByName.delete(spelling);
      }
    }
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

  /** The positive form of the error with this name. */
  errorNamed(name: string): number | undefined {
    return this.errorsByName.get(name);
  }

  private freeNumber(): number {
    while (this.byNumber.has(this.lowestFree)) this.lowestFree++;
    return this.lowestFree;
  }
}

function checkFunction(entry: FunctionDefinition, name: string): void {
  checkDefinition(entry, ['number', 'params', 'mayBlock', 'run'], name);
  const { params, mayBlock, run } = entry;
  if (typeof run !== 'function') throw new TypeError(`${name} needs a function to run`);
  asSyncCallback(run, `the run of ${name}`);
  if (mayBlock !== undefined && mayBlock !== null) asSyncCallback(mayBlock, `the mayBlock of ${name}`);
  if (!Array.isArray(params)) throw wrongType(`the params of ${name}`, 'an array', params);
  checkRange(wordsOf(params).length, 0, MOST_WORDS, `the number of argument words of ${name}`);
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
