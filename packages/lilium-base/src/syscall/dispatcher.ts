import type { SyscallDefinition, SyscallTable } from '@undercroft/platform-x86';
import {
  INVALID_MEMORY,
  KERNEL_FUNCTION_WOULD_BLOCK,
  type SysResult,
  type SysResult2,
  UNSUPPORTED_KERNEL_FUNCTION,
} from '../error/codes.js';
import { failure, success } from '../error/results.js';
import type { Code } from '../process/code-space.js';
import type { ProcessState } from '../process/state.js';
import { toWord } from '../support/arguments.js';
import { SYSTEM_FUNCTIONS } from './numbers.js';
import { decodeArguments, wordsOf } from './params.js';
import { type FunctionDefinition, fullNumber, type SubsystemDefinition, type Subsystems } from './subsystems.js';

/** How a trace shows a function's words and its result. */
export type TraceFormat = Pick<SyscallDefinition, 'params' | 'returns'>;

/** Runs functions by number, through a system-call table of the platform's, where tracing and fault injection look. */
export class Dispatcher {
  readonly table: SyscallTable;

  constructor(
    private readonly state: ProcessState,
    private readonly subsystems: Subsystems,
  ) {
    // A table's errors are positive, and Lilium's negative.
    this.table = state.platform.syscalls.addTable({
      name: 'lilium',
      unknownCall: -UNSUPPORTED_KERNEL_FUNCTION,
      badPointer: -INVALID_MEMORY,
      describeError: (error) => subsystems.describeError(-error),
      errorNamed: (name) => subsystems.errorNamed(name),
    });
  }

  /** Adds a subsystem and its functions, and returns its number. */
  register(definition: SubsystemDefinition, formats?: Readonly<Record<string, TraceFormat>>): number {
    const subsystem = this.subsystems.register(definition);
    const numbers = Object.values(definition.functions).map((entry) => fullNumber(subsystem, entry));
    // Anyone may register a call in the table itself.
    const rival = numbers.map((number) => this.table.find(number)).find(Boolean);
    if (rival) {
      this.subsystems.remove(subsystem);
      throw new Error(`subsystem '${definition.name}' cannot have a function with the number of '${rival.name}'`);
    }
    this.state.platform.onRollback(() => this.subsystems.remove(subsystem));
    for (const [name, entry] of Object.entries(definition.functions)) {
      const number = fullNumber(subsystem, entry);
      const handler = (...words: number[]): number =>
        this.guarded(() => asOneNumber(this.run(number, entry, words, false)));
      this.table.register({ number, name, params: wordsOf(entry.params), ...formats?.[name], handler });
    }
    return subsystem;
  }

  /** Makes a call with unsigned `words`. */
  call(number: number, words: readonly number[], inBatch: boolean): SysResult2 {
    const { table } = this;
    this.state.checkCaller();
    const entry = this.subsystems.functionAt(number);
    if (entry && !table.isIntercepted) return asPair(this.run(number, entry, words, inBatch));
    if (!entry) return fromOneNumber(table.invoke(number, words), false);
    const run = (given: number[]): SysResult | SysResult2 => this.run(number, entry, given, inBatch);
    const returns = table.find(number)?.returns;
    return this.intercepted(number, words, run, returns && returns !== 'int');
  }

  /**
   * Has the interceptors see a call that `run` makes. They know its result as one number, so if they put another in
   * its place, that is the value of a function that `hasValue`, and else its status. Where nothing says whether it
   * has one, the form of its own result tells.
   */
  intercepted(
    number: number,
    words: readonly number[],
    run: (words: number[]) => SysResult | SysResult2,
    hasValue: boolean | undefined,
  ): SysResult2 {
    let own = undefined as SysResult | SysResult2 | undefined;
    const result = this.table.invoke(number, words, (...given) => this.guarded(() => asOneNumber((own = run(given)))));
    if (own !== undefined && result === asOneNumber(own)) return asPair(own);
    return fromOneNumber(result, hasValue ?? typeof own !== 'number');
  }

  /** Functions check their callers' pointers, so whatever one throws is the program's own error, and must stay one. */
  private guarded(work: () => number): number {
    return this.state.platform.syscalls.runProgramCode(work);
  }

  private run(
    number: number,
    entry: FunctionDefinition,
    words: readonly number[],
    inBatch: boolean,
  ): SysResult | SysResult2 {
    const { state } = this;
    state.checkCaller();
    if (inBatch && number === SYSTEM_FUNCTIONS.DispatchSystemCalls) return UNSUPPORTED_KERNEL_FUNCTION;
    const args = decodeArguments(state, entry.params, words) as never[] | undefined;
    if (!args) return INVALID_MEMORY;
    if (inBatch && entry.mayBlock?.(...args)) return KERNEL_FUNCTION_WOULD_BLOCK;
    const result = entry.run(...args);
    const status = typeof result === 'number' ? result : result?.status;
    if ((status | 0) !== status) {
      throw new TypeError(`system function 0x${number.toString(16)} gave the status ${status}, which is no SysResult`);
    }
    if (typeof result === 'number') return status;
    if (status < 0) return failure(status);
    const { value } = result;
    const isCode = typeof value === 'function' || value === null;
    return {
      status,
      value: isCode ? state.code.handOut(value as Code | null) : toWord(value, "a system function's value"),
    };
  }
}

function asPair(result: SysResult | SysResult2): SysResult2 {
  return typeof result === 'number' ? { status: result, value: 0 } : result;
}

function asOneNumber(result: SysResult | SysResult2): number {
  return typeof result === 'number' ? result : result.status || result.value;
}

function fromOneNumber(result: number, hasValue: boolean): SysResult2 {
  if (result < 0) return failure(result);
  return hasValue ? success(result) : asPair(result);
}
