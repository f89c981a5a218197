import type { Ptr } from '@undercroft/platform-x86';
import { signatureId, signatureKey } from '../conventions.js';
import { readFunctionTypes } from '../wasm/binary.js';
import type { Guest, WasmFunction } from './guest.js';
import { Status, Stop } from './report.js';

type Value = number | bigint | undefined;

function convert(value: Value = 0, type: string): Value {
  if (type !== 'i64') return Number(value);
  return typeof value === 'bigint' ? value : BigInt(value | 0);
}

/** Calls through function pointers of the wrong type, which WebAssembly refuses and old code relies on. */
export class LooseCalls {
  private types: string[][] | undefined;

  constructor(
    private readonly guest: Guest,
    private readonly wasm: Uint8Array,
  ) {}

  /** The `signatureId` of the function at `pointer`, or 0 if there is none. */
  signatureOf(pointer: Ptr): number {
    const fn = this.guest.functionAt(pointer);
    return fn ? signatureId(signatureKey(this.typeOf(fn))) : 0;
  }

  /** Calls the function at `pointer`. Arguments that are missing are zero, and those left over are dropped. */
  call(pointer: Ptr, args: readonly Value[]): Value {
    const fn = this.guest.functionAt(pointer >>> 0);
    if (!fn)
      throw new Stop(`trap: call through ${pointer === 0 ? 'a null' : 'an invalid'} function pointer`, Status.segfault);
    const [, ...params] = this.typeOf(fn);
    return fn(...params.map((type, i) => convert(args[i], type))) as Value;
  }

  /** The import for calls of the type `key`, which takes the pointer first. */
  import(key: string): WasmFunction {
    const [result] = key.split('.');
    return (pointer: Ptr, ...args: Value[]) => convert(this.call(pointer, args), result);
  }

  /** An exported function's name is its index. */
  private typeOf(fn: { name: string }): string[] {
    return (this.types ??= readFunctionTypes(this.wasm))[Number(fn.name)];
  }
}
