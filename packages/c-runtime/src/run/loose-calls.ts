import type { Ptr } from '@undercroft/platform-x86';
import { signatureId } from '../conventions.js';
import { readFunctionTypes, readSections } from '../wasm/binary.js';
import { aggregateSize, CALL_TYPES_SECTION, type CallType, keyOf, parseKey, restOffsets } from '../wasm/call-type.js';
import type { Guest, WasmFunction } from './guest.js';
import { Status, Stop } from './report.js';

type Value = number | bigint | undefined;

const STACK_ALIGNMENT = 16;

function convert(value: Value = 0, type: string): number | bigint {
  if (type === 'i64') return typeof value === 'bigint' ? value : BigInt(value | 0);
  return typeof value === 'bigint' && type === 'i32' ? Number(BigInt.asIntN(32, value)) : Number(value);
}

/** Calls through function pointers of the wrong type, which WebAssembly refuses and old code relies on. */
export class LooseCalls {
  private types: CallType[] | undefined;

  constructor(
    private readonly guest: Guest,
    private readonly wasm: Uint8Array,
  ) {}

  /** The `signatureId` of the function at `pointer`, or 0 if there is none. */
  signatureOf(pointer: Ptr): number {
    const fn = this.guest.functionAt(pointer);
    return fn ? signatureId(keyOf(this.typeOf(fn))) : 0;
  }

  /**
   * Calls the function at `pointer`. Arguments that are missing are zero, and those left over are dropped.
   * `given` has their types, as a `CallType` does; the default is words.
   */
  call(pointer: Ptr, args: readonly Value[], given: readonly string[] = []): Value {
    const fn = this.guest.functionAt(pointer >>> 0);
    if (!fn)
      throw new Stop(`trap: call through ${pointer === 0 ? 'a null' : 'an invalid'} function pointer`, Status.segfault);
    const { params, rest } = this.typeOf(fn);
    const values = args.map((arg, i) => this.byValue(arg, given[i] ?? 'i32'));
    if (!rest && !params.some(aggregateSize)) return fn(...params.map((type, i) => convert(values[i], type))) as Value;

    const stack = this.guest.stackPointer as WebAssembly.Global<'i32'>;
    const before = stack.value;
    const fixed = params.map((type, i) =>
      aggregateSize(type) ? this.push([values[i]], ['i32']) : convert(values[i], type),
    );
    const restTypes = args.map((_, i) => (given[i] === 'i64' ? 'i64' : given[i]?.startsWith('f') ? 'f64' : 'i32'));
    if (rest) fixed.push(this.push(values.slice(params.length), restTypes.slice(params.length)));
    const result = fn(...fixed) as Value;
    stack.value = before;
    return result;
  }

  /** The import for calls of the type `key`, which takes the pointer first. */
  import(key: string): WasmFunction {
    const { result, params } = parseKey(key);
    return (pointer: Ptr, ...args: Value[]) => convert(this.call(pointer, args, params), result);
  }

  /** An argument as x86 would pass it: a small struct or union is a word. */
  private byValue(arg: Value, type: string): Value {
    const size = aggregateSize(type);
    return size === 0 ? arg : this.bytesAt(arg as number, size).readUIntLE(0, size) | 0;
  }

  /** Lays `values` on the C stack, and gives their address. */
  private push(values: readonly Value[], types: readonly string[]): Ptr {
    const stack = this.guest.stackPointer as WebAssembly.Global<'i32'>;
    const offsets = restOffsets(types);
    stack.value = (stack.value - offsets[types.length]) & -STACK_ALIGNMENT;
    const bytes = this.bytesAt(stack.value, offsets[types.length]);
    for (const [i, type] of types.entries()) {
      const value = convert(values[i], type);
      if (typeof value === 'bigint') bytes.writeBigInt64LE(value, offsets[i]);
      else if (type === 'f64') bytes.writeDoubleLE(value, offsets[i]);
      else bytes.writeInt32LE(value | 0, offsets[i]);
    }
    return stack.value;
  }

  private bytesAt(address: Ptr, size: number): Buffer {
    return Buffer.from(this.guest.platform.memory.wasm.buffer, address >>> 0, size);
  }

  /** An exported function's name is its index. */
  private typeOf(fn: { name: string }): CallType {
    return (this.types ??= readCallTypes(this.wasm))[Number(fn.name)];
  }
}

function readCallTypes(wasm: Uint8Array): CallType[] {
  const section = readSections(wasm).get(CALL_TYPES_SECTION)?.rest();
  const hidden = (section ? JSON.parse(new TextDecoder().decode(section)) : {}) as Record<number, string | undefined>;
  return readFunctionTypes(wasm).map((types, index) => parseKey(hidden[index] ?? types.join('.')));
}
