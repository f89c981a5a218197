// Checks the JavaScript type of every argument against the function's C prototype, so that the functions themselves
// see only numbers, strings and callbacks, and no wrong value is taken for 0.
import { asDouble, asNumber, asOptionalCallback, asPtr, asStr, wrongType } from '@undercroft/platform-x86';
import { prototypes } from '../prototypes.js';

type AnyFunction = (...args: unknown[]) => unknown;
type Check = (value: unknown, name: string) => unknown;

/** Last parameters that only the client gives a meaning. One that is left out is 0. */
const OPTIONAL = ['int tagData', 'int memTag', 'int tag', 'const void *clientData', 'const void *data'];

/** Callbacks that libcsc need not wait for: it has no use for their results, and frees nothing under them. */
const MAY_BE_ASYNC = ['monFunc', 'errfn', 'errorCallback'];

const ENUMERATION = /^CSC(profile|hashKey|dataCntrl|listBias)Type$/;

function asSyncCallback(value: unknown, name: string): unknown {
  const callback = asOptionalCallback(value as { [Symbol.toStringTag]?: string }, name);
  if (callback?.[Symbol.toStringTag]?.startsWith('Async')) throw wrongType(name, 'synchronous', value);
  return callback;
}

function asOffset(value: unknown, name: string): unknown {
  const offset = typeof value === 'bigint' ? value : asNumber(value, name);
  if (typeof offset === 'number' && !Number.isInteger(offset)) throw wrongType(name, 'an integer', value);
  return offset;
}

function checkFor(type: string, name: string): Check {
  if (type.endsWith('FnType')) return MAY_BE_ASYNC.includes(name) ? asOptionalCallback : asSyncCallback;
  if (type === 'const char *') return asStr;
  if (type === 'float') return asDouble;
  if (type === 'off_t') return asOffset;
  const isPointer = type.endsWith('*') || (type.startsWith('CSC') && !ENUMERATION.test(type));
  return isPointer ? asPtr : asNumber;
}

/** `target`, behind a check of each argument. The parameters are parsed when it is first called. */
function checkingEach(target: AnyFunction, parameters: readonly string[]): AnyFunction {
  let checks: { name: string; check: Check }[] | undefined;
  return (...args) => {
    checks ??= parameters.map((parameter) => {
      const type = parameter.replace(/ ?\w+$/, '');
      const name = parameter.slice(type.length).trim();
      const check = checkFor(type, name);
      return { name, check: OPTIONAL.includes(parameter) ? (value = 0) => check(value, name) : check };
    });
    for (let i = 0; i < checks.length; i++) args[i] = checks[i].check(args[i], checks[i].name);
    return target(...args);
  };
}

// V8 compiles this to one test, and spends none of its allowance for inlining on it.
const isNumber = Number.isFinite;

/**
 * By the count of parameters: sends a call whose arguments are all numbers straight to `target`, and any other to
 * `checked`. Spelt out like this, it needs no array, and V8 inlines it.
 */
const SHORTCUTS: readonly ((target: AnyFunction, checked: AnyFunction) => AnyFunction)[] = [
  (target) => target,
  (target, checked) => (a) => (isNumber(a) ? target(a) : checked(a)),
  (target, checked) => (a, b) => (isNumber(a) && isNumber(b) ? target(a, b) : checked(a, b)),
  (target, checked) => (a, b, c) => (isNumber(a) && isNumber(b) && isNumber(c) ? target(a, b, c) : checked(a, b, c)),
  (target, checked) => (a, b, c, d) =>
    isNumber(a) && isNumber(b) && isNumber(c) && isNumber(d) ? target(a, b, c, d) : checked(a, b, c, d),
  (target, checked) => (a, b, c, d, e) =>
    isNumber(a) && isNumber(b) && isNumber(c) && isNumber(d) && isNumber(e)
      ? target(a, b, c, d, e)
      : checked(a, b, c, d, e),
];

/** The functions, each of which now throws a `TypeError` for an argument that its prototype gives no meaning. */
export function checkingArguments<Functions extends object>(functions: Functions): Functions {
  const all = { ...functions } as Record<string, AnyFunction>;
  for (const prototype of prototypes()) {
    const [, name, list] = /(\w+)\((.*)\)/.exec(prototype) as string[];
    if (!(name in all)) continue;
    const parameters = list.split(', ').filter((parameter) => parameter !== 'void' && parameter !== '...');
    const checked = checkingEach(all[name], parameters);
    const takesOnlyNumbers = !/FnType|off_t|\.\.\./.test(list);
    all[name] = takesOnlyNumbers ? (SHORTCUTS[parameters.length]?.(all[name], checked) ?? checked) : checked;
  }
  return all as Functions;
}
