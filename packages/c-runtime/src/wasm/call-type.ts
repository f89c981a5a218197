/**
 * How a C function is called, which is more than its WebAssembly type says. A value is `i32`, `i64`, `f32` or `f64`;
 * or `at1` to `at4`, the address of a struct or union of so many bytes, which x86 would pass as a word.
 */
export interface CallType {
  /** A value, or `void`. */
  readonly result: string;
  readonly params: readonly string[];
  /** For a variadic function, what a call passes for `...`, as far as that is known. It travels in one buffer. */
  readonly rest?: readonly string[];
}

/** The custom section of a program that gives, by function index, each `CallType` that its WebAssembly type hides. */
export const CALL_TYPES_SECTION = 'undercroft.call-types';

const DOTS = 'va';

/** A name for a type, such as `i32.i32.va.f64`. Symbols and stored files hold these. */
export function keyOf({ result, params, rest }: CallType): string {
  return [result, ...params, ...(rest ? [DOTS, ...rest] : [])].join('.');
}

export function parseKey(key: string): CallType {
  const [result, ...values] = key.split('.');
  const dots = values.indexOf(DOTS);
  return dots < 0
    ? { result, params: values }
    : { result, params: values.slice(0, dots), rest: values.slice(dots + 1) };
}

/** The key of the function that a call expects. */
export function calleeKey(call: CallType): string {
  return keyOf({ ...call, rest: call.rest && [] });
}

/** The size of the struct or union that a value points to, or 0 if it is a plain value. */
export function aggregateSize(value: string): number {
  return value.startsWith('at') ? Number(value.slice(2)) : 0;
}

/** The WebAssembly type that stands for `type`. */
export function lowered({ result, params, rest }: CallType): CallType {
  return {
    result,
    params: [...params.map((value) => (aggregateSize(value) ? 'i32' : value)), ...(rest ? ['i32'] : [])],
  };
}

/** The offset of each of `values` in the buffer of a variadic call, and last the buffer's size. */
export function restOffsets(values: readonly string[]): number[] {
  let end = 0;
  const offsets = values.map((value) => {
    const size = value.endsWith('64') ? 8 : 4;
    end = Math.ceil(end / size) * size + size;
    return end - size;
  });
  return [...offsets, end];
}
