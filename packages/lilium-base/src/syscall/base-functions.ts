import { asNumber, asPtr, type SyscallParam } from '@undercroft/platform-x86';
import { INVALID_MEMORY, type SysResult, type SysResult2 } from '../error/codes.js';
import { BASE_ERRORS } from '../error/messages.js';
import type { Code } from '../process/code-space.js';
import type { ProcessState } from '../process/state.js';
import { asHandle, asKSlice, asKStr, asSyncCallback } from '../support/arguments.js';
import type { Dispatcher, TraceFormat } from './dispatcher.js';
import {
  type ArgumentKind,
  BASE_SUBSYS_ID,
  BASE_SUBSYS_NUMBER,
  type FunctionName,
  mapSignatures,
  type Signature,
  SYSTEM_FUNCTIONS,
} from './numbers.js';
import { type Argument, decodeArguments, encodeArgument, type ParamType, WORDS } from './params.js';
import type { FunctionDefinition } from './subsystems.js';

type Functions = Record<FunctionName, FunctionDefinition['run']>;
type Result = SysResult | SysResult2<number | Code | null>;
type BaseFunction = (a?: unknown, b?: unknown, c?: unknown, d?: unknown) => Result;

interface Kind {
  /** How it is made from words, in a call by number. */
  readonly type: ParamType;
  /** How a trace shows it, if not as its type says. */
  readonly shown?: SyscallParam;
  /** Checks it, in a call by name. */
  readonly check: (value: unknown, name: string) => Argument;
}

const KINDS: Readonly<Record<ArgumentKind, Kind>> = {
  handle: { type: 'word', shown: 'ptr', check: asHandle },
  'handle?': { type: 'word', shown: 'ptr', check: (value = 0, name) => asHandle(value, name) },
  ptr: { type: 'word', shown: 'ptr', check: asPtr },
  'ptr?': { type: 'word', shown: 'ptr', check: (value = 0, name) => asPtr(value, name) },
  uint: { type: 'word', shown: 'uint', check: asNumber },
  int: { type: 'int', check: asNumber },
  KStr: { type: 'KStr', check: asKStr },
  KSlice: { type: 'KSlice', check: asKSlice },
  'KSlice?': { type: 'KSlice', check: (value = { ptr: 0, len: 0 }, name) => asKSlice(value, name) },
  handler: { type: 'function', check: asCode },
  ip: { type: 'word', shown: 'ptr', check: asCode },
};

function asCode(value: unknown, name: string): Argument {
  return typeof value === 'number' || value === null ? asPtr(value, name) : asSyncCallback(value as Code, name);
}

function paramTypes([, params]: Signature): ParamType[] {
  return Object.values(params).map((kind) => KINDS[kind].type);
}

function traceFormat([, params, value]: Signature): TraceFormat {
  const kinds = Object.values(params).map((kind) => KINDS[kind]);
  return {
    params: kinds.flatMap(({ type, shown }) => shown ?? WORDS[type]),
    returns: value === undefined ? 'int' : value === 'uint' ? undefined : 'ptr',
  };
}

/**
 * Registers the base subsystem, and replaces each of its functions in `api` with one that checks the types of its
 * arguments and shows the call to the interceptors, as a call by number is shown.
 */
export function installBaseFunctions(api: Functions, state: ProcessState, dispatcher: Dispatcher): void {
  const { table } = dispatcher;
  /** The interceptors have seen the call that is about to enter `api`, because it was made by number. */
  let cameByNumber = false;

  /** It goes through `api`, so that `traceCalls` and checked mode's reports name the function. */
  function byNumber(name: FunctionName, signature: Signature): FunctionDefinition {
    function run(...args: never[]): ReturnType<FunctionDefinition['run']> {
      cameByNumber = true;
      try {
        return api[name](...args);
      } finally {
        cameByNumber = false;
      }
    }
    return { number: signature[0], params: paramTypes(signature), run };
  }

  function byName(name: FunctionName, signature: Signature): BaseFunction {
    const run = api[name] as BaseFunction;
    const [nameA, nameB, nameC, nameD] = Object.keys(signature[1]);
    const [checkA, checkB, checkC, checkD] = Object.values(signature[1]).map(
      (kind): Kind['check'] | undefined => KINDS[kind].check,
    );
    // No function has more than four parameters. Spelling them out keeps the usual call free of arrays.
    return (a, b, c, d) => {
      const isSeen = cameByNumber;
      cameByNumber = false;
      state.checkCaller();
      a = checkA?.(a, nameA);
      b = checkB?.(b, nameB);
      c = checkC?.(c, nameC);
      d = checkD?.(d, nameD);
      return isSeen || !table.isIntercepted ? run(a, b, c, d) : intercepted(signature, run, [a, b, c, d] as Argument[]);
    };
  }

  function intercepted(signature: Signature, run: BaseFunction, args: Argument[]): Result {
    const [number, , valueKind] = signature;
    const types = paramTypes(signature);
    const { status, value } = state.platform.scratch((scratch) => {
      const encoded = types.map((_, i) => encodeArgument(state, scratch, args[i]));
      const proceed = (words: number[]): SysResult | SysResult2 => {
        const current = currentArguments(types, args, encoded, words);
        const result = current.includes(undefined) ? INVALID_MEMORY : run(...current);
        if (typeof result === 'number' || typeof result.value === 'number') return result as SysResult | SysResult2;
        return { status: result.status, value: state.code.addressOf(result.value) };
      };
      return dispatcher.intercepted(number, encoded.flat(), proceed, valueKind !== undefined);
    });
    // Its callers have no code after it, so it ends the thread even where an interceptor has failed it.
    if (number === SYSTEM_FUNCTIONS.UnmanagedException) return run(...args);
    if (valueKind === undefined) return status;
    return { status, value: valueKind === 'handler' ? (state.code.at(value) ?? null) : value };
  }

  /** Words cannot say all that an argument can, so only those that an interceptor has changed are decoded. */
  function currentArguments(types: ParamType[], args: Argument[], encoded: number[][], words: number[]): unknown[] {
    const rest = [...words];
    return types.map((type, i) => {
      const given = rest.splice(0, encoded[i].length);
      return encoded[i].every((word, j) => word === given[j]) ? args[i] : decodeArguments(state, [type], given)?.[0];
    });
  }

  Object.assign(api, mapSignatures(byName));
  const functions = mapSignatures(byNumber);
  dispatcher.register(
    { name: 'base', uuid: BASE_SUBSYS_ID, number: BASE_SUBSYS_NUMBER, functions, errors: BASE_ERRORS },
    mapSignatures((_, signature) => traceFormat(signature)),
  );
}
