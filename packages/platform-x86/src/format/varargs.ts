import { asPtr, type Memory, type Ptr, type Str, wrongType } from '../core.js';
import { type BinaryFloat, decodeDouble, decodeQuad, splitNumber } from './binary-float.js';
import { FormatError } from './format-error.js';

/** A wasm32 `va_list`. Passed as the only rest argument, it stands for all the arguments that it points to. */
export class VaList {
  readonly address: Ptr;

  constructor(address: Ptr) {
    this.address = asPtr(address, 'address') >>> 0;
  }
}

/** A rest argument of a variadic function. */
export type Vararg = number | bigint | string | VaList;

/** Takes a variadic call's arguments in turn, as `va_arg` does. */
export interface VarargReader {
  /** Whether all the JavaScript arguments are taken. A `va_list` has no known end. */
  readonly exhausted: boolean;
  /** An `int` or a `long`; `>>> 0` makes it unsigned, or a pointer. */
  int(): number;
  /** A `long long`. */
  int64(): bigint;
  /** A `double`. */
  double(): number;
  /** A `char *`, or JavaScript text. */
  string(): Str;
  /** @internal An `int` that holds a character, which JavaScript may give as one ASCII character. */
  char(): number;
  /** @internal A `double` or a `long double`, exactly. */
  float(long: boolean): BinaryFloat;
}

/** Starts reading rest arguments, whether they came from JavaScript or from C. */
export function readVarargs(memory: Memory, args: readonly Vararg[]): VarargReader {
  if (!Array.isArray(args)) throw wrongType('args', 'an array', args);
  const first: unknown = args[0];
  return first instanceof VaList && args.length === 1 ? new MemoryReader(memory, first.address) : new ArrayReader(args);
}

class MemoryReader implements VarargReader {
  readonly exhausted = false;

  constructor(
    private readonly memory: Memory,
    private next: Ptr,
  ) {}

  int(): number {
    return this.memory.getI32(this.take(4));
  }

  char(): number {
    return this.int();
  }

  int64(): bigint {
    return this.memory.getI64(this.take(8));
  }

  double(): number {
    return this.memory.getF64(this.take(8));
  }

  string(): Str {
    return this.memory.getU32(this.take(4));
  }

  float(long: boolean): BinaryFloat {
    const { memory } = this;
    if (!long) return decodeDouble(memory.getU64(this.take(8)));
    const ptr = this.take(16);
    return decodeQuad((memory.getU64(ptr + 8) << 64n) | memory.getU64(ptr));
  }

  /** On wasm32 each argument is aligned to its own size. */
  private take(size: number): Ptr {
    const ptr = Math.ceil(this.next / size) * size;
    this.next = ptr + size;
    return ptr;
  }
}

class ArrayReader implements VarargReader {
  private taken = 0;

  constructor(private readonly args: readonly Vararg[]) {}

  get exhausted(): boolean {
    return this.taken >= this.args.length;
  }

  int(): number {
    const value = this.integer();
    return typeof value === 'bigint' ? Number(BigInt.asIntN(32, value)) : value | 0;
  }

  char(): number {
    const value = this.args[this.taken];
    if (typeof value !== 'string' || value.length !== 1 || value > '\x7f') return this.int();
    this.taken++;
    return value.charCodeAt(0);
  }

  int64(): bigint {
    return BigInt.asIntN(64, BigInt(this.integer()));
  }

  double(): number {
    const value = this.args[this.taken++];
    return typeof value === 'number' ? value : this.refuse('a number');
  }

  string(): Str {
    const value = this.args[this.taken++];
    const fits = typeof value === 'string' || (typeof value === 'number' && value >>> 0 === value);
    return fits ? value : this.refuse('a string or a pointer');
  }

  float(): BinaryFloat {
    return splitNumber(this.double());
  }

  private integer(): number | bigint {
    const value = this.args[this.taken++];
    const fits = typeof value === 'bigint' || (typeof value === 'number' && Number.isInteger(value));
    return fits ? value : this.refuse('an integer');
  }

  private refuse(wanted: string): never {
    const place = `variadic argument ${this.taken}`;
    if (this.taken > this.args.length) throw new FormatError(`${place} is missing: it must be ${wanted}`);
    const value = this.args[this.taken - 1];
    const isObject = typeof value === 'object' && value !== null;
    const shown = isObject ? 'an object' : typeof value === 'string' ? JSON.stringify(value) : String(value);
    throw new FormatError(`${place} must be ${wanted}, not ${shown}`);
  }
}
