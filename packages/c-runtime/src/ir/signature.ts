import { aggregateSize, type CallType } from '../wasm/call-type.js';

/**
 * A `CallType` whose values are LLVM's: `ptr`, `i32`, `double`. A small integer that is extended to a word is `s8`,
 * `u16` and so on. `at1` to `at4` stay as they are.
 */
export type Signature = CallType;

const WORDS = ['ptr', 'i8', 'i16', 'i32', 'u1', 's8', 'u8', 's16', 'u16'];
const WASM_VALUES = new Map([
  ...WORDS.map((type) => [type, 'i32'] as const),
  ...['i64', 'void', 'at1', 'at2', 'at3', 'at4'].map((type) => [type, type] as const),
  ...Object.entries({ float: 'f32', double: 'f64' }),
]);

/** Whether each of its types is one WebAssembly value. No other call is bridged. */
export function isSimple({ result, params, rest = [] }: Signature): boolean {
  return [result, ...params, ...rest].every((type) => WASM_VALUES.has(type));
}

export function toCallType(signature: Signature): CallType {
  return mapTypes(signature, (type) => WASM_VALUES.get(type) ?? type);
}

export function fromCallType(type: CallType): Signature {
  return mapTypes(type, (value) => ({ f32: 'float', f64: 'double' })[value] ?? value);
}

function mapTypes({ result, params, rest }: CallType, change: (type: string) => string): CallType {
  return { result: change(result), params: params.map(change), rest: rest?.map(change) };
}

/** LLVM's own name for a type. */
export function plainType(type: string): string {
  return aggregateSize(type) ? 'ptr' : type.replace(/^[su](?=\d)/, 'i');
}

/** A type as it stands before a parameter or an argument. */
export function paramType(type: string): string {
  return `${plainType(type)} ${extension(type)}`.trimEnd();
}

/** A type as it stands before a function's name. */
export function resultType(type: string): string {
  return `${extension(type)} ${plainType(type)}`.trimStart();
}

/** `(ptr, i32, ...)`. */
export function formatParams({ params, rest }: Signature, format = plainType): string {
  return `(${[...params.map(format), ...(rest ? ['...'] : [])].join(', ')})`;
}

/** The line that declares a function. */
export function declaration(name: string, signature: Signature, weak = false): string {
  return `declare ${weak ? 'extern_weak ' : ''}${resultType(signature.result)} @${name}${formatParams(signature, paramType)}`;
}

function extension(type: string): string {
  return /^s\d/.test(type) ? 'signext' : /^u\d/.test(type) ? 'zeroext' : '';
}
