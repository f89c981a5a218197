import { MemoryFault, ProcessExit, type Ptr, type StructLayout, VaList } from '@undercroft/platform-x86';
import type { CFunction } from '@undercroft/platform-x86/abi';
import type { Guest } from '../run/guest.js';
import { type CType, type FunctionType, parseDeclaration } from './declarations.js';
import type { Symbols } from './symbols.js';

/** How a value of one C type crosses between WebAssembly and JavaScript. */
export interface Codec {
  /** From what WebAssembly passes. */
  readonly decode: (raw: never) => unknown;
  /** To what WebAssembly takes; for a value that goes by address, to what `layout` writes. */
  readonly encode: (value: never) => unknown;
  /** Present where the wasm32 ABI passes the value by address. */
  readonly layout?: StructLayout;
  /** The width of an integer that is less than a word. */
  readonly bits?: 8 | 16;
}

const same = (value: unknown): unknown => value;
const wide = (value?: bigint | number): bigint => BigInt(value ?? 0);
const narrow = (bits: 8 | 16, decode: (raw: number) => number): Codec => ({ bits, decode, encode: decode });

/** WebAssembly itself turns a boolean, `null` or an unsigned number into a word. */
export const SIGNED: Codec = { decode: same, encode: same };
export const UNSIGNED: Codec = { decode: (raw: number) => raw >>> 0, encode: same };
export const VA_LIST: Codec = { decode: (raw: Ptr) => new VaList(raw), encode: (list: VaList) => list.address };

/** By the names of the platform's layouts. */
const SCALARS: Readonly<Record<string, Codec>> = {
  i8: narrow(8, (raw) => (raw << 24) >> 24),
  u8: narrow(8, (raw) => raw & 0xff),
  i16: narrow(16, (raw) => (raw << 16) >> 16),
  u16: narrow(16, (raw) => raw & 0xffff),
  i32: SIGNED,
  u32: UNSIGNED,
  ptr: UNSIGNED,
  i64: { decode: same, encode: wide },
  u64: { decode: (raw: bigint) => BigInt.asUintN(64, raw), encode: wide },
  f32: SIGNED,
  f64: SIGNED,
};

const BOOLEAN: Codec = { bits: 8, decode: (raw: number) => (raw & 0xff) !== 0, encode: Boolean };

const STANDARD_TYPES = new Map<string, Codec>([
  ...['size_t', 'uintptr_t', 'mode_t', 'uid_t', 'gid_t'].map((name) => [name, UNSIGNED] as const),
  ...['void', 'float', 'double', 'ssize_t', 'intptr_t', 'ptrdiff_t', 'pid_t'].map((name) => [name, SIGNED] as const),
  ...['off_t', 'time_t'].map((name) => [name, SCALARS.i64] as const),
  ...['bool', '_Bool'].map((name) => [name, BOOLEAN] as const),
  ['va_list', VA_LIST],
]);

function builtIn(name: string): Codec | undefined {
  const exact = /^(u?)int(8|16|32|64)_t$/.exec(name);
  if (exact) return SCALARS[`${exact[1] || 'i'}${exact[2]}`];
  if (!/^((un)?signed|char|short|int|long| )+$/.test(name)) return STANDARD_TYPES.get(name);
  const bits = name.includes('char') ? 8 : name.includes('short') ? 16 : /long.*long/.test(name) ? 64 : 32;
  return SCALARS[`${name.includes('unsigned') ? 'u' : 'i'}${bits}`];
}

/** What one program's libraries have exchanged with it, so that a pointer and its value stay paired. */
export class Exchange {
  private readonly functions = new Map<string, CFunction>();
  private readonly pointers = new WeakMap<object, Ptr>();
  private readonly texts = new Map<string, Ptr>();

  constructor(readonly guest: Guest) {}

  /** The JavaScript function for a C function pointer, which `wrap` makes the first time. */
  function(pointer: Ptr, type: string, wrap: (raw: CFunction) => CFunction): CFunction | null {
    if (pointer === 0) return null;
    const key = `${pointer} ${type}`;
    let wrapped = this.functions.get(key);
    if (!wrapped) {
      const raw = this.guest.functionAt(pointer);
      if (!raw) throw new MemoryFault('invalid-handle', pointer, `${pointer} is not a pointer to a function`);
      this.functions.set(key, (wrapped = this.guest.untilEnded(wrap(raw))));
      this.pointers.set(wrapped, pointer);
    }
    return wrapped;
  }

  /** `value`, with functions and text turned into pointers. */
  word(value: unknown): unknown {
    if (typeof value === 'string') return this.constantText(value);
    if (typeof value !== 'function') return value;
    const pointer = this.pointers.get(value);
    if (pointer === undefined) throw new TypeError('a JavaScript function cannot be given to C');
    return pointer;
  }

  private constantText(text: string): Ptr {
    const { platform } = this.guest;
    let ptr = this.texts.get(text);
    if (ptr === undefined) {
      this.texts.set(text, (ptr = platform.allocStatic(Buffer.byteLength(text) + 1)));
      platform.memory.writeString(ptr, text);
    }
    return ptr;
  }
}

/** The codecs for the types of one table. */
export class Codecs {
  private readonly typedefs = new Map<string, CType>();

  constructor(
    private readonly symbols: Symbols,
    private readonly exchange: Exchange,
  ) {}

  of(written: CType): Codec {
    const { exchange } = this;
    const type = this.resolve(written);
    if (type.kind === 'named') return this.named(type.name);
    const target = type.kind === 'function' ? type : this.resolve(type.to);
    const encode = (value: unknown): unknown => exchange.word(value);
    if (target.kind !== 'function') return { decode: UNSIGNED.decode, encode };
    const key = `${this.symbols.table.plugin.name} ${JSON.stringify(target)}`;
    return { decode: (raw: Ptr) => exchange.function(raw >>> 0, key, (fn) => this.caller(target, fn)), encode };
  }

  /** Makes a function of the program callable with JavaScript values. */
  caller(type: FunctionType, raw: CFunction): CFunction {
    const { guest } = this.exchange;
    const { platform } = guest;
    const params = type.params.map((param) => this.of(param));
    const result = this.of(type.result);
    const stackPointer = guest.stackPointer as WebAssembly.Global<'i32'>;

    const call = (args: unknown[]): unknown => {
      const before = stackPointer.value;
      try {
        // A fault in the program's own code is no fault of the library function that called it.
        return platform.checker ? platform.checker.outsideCalls(() => raw(...args)) : raw(...args);
      } catch (error) {
        // A library may catch what unwound C's frames. An overflowed stack stays, for the report;
        // so does that of an exit, whose variables may be all that points to a block.
        const stays = stackPointer.value < platform.memory.lowestAddress || error instanceof ProcessExit;
        if (!stays) guest.unwindTo(before);
        throw error;
      }
    };

    if (![result, ...params].some(({ layout }) => layout)) {
      return (...args) => result.decode(call(params.map(({ encode }, i) => encode(args[i] as never))) as never);
    }
    return (...args) =>
      platform.scratch((scratch) => {
        const words = params.map(({ encode, layout }, i) => {
          const value = encode(args[i] as never);
          return layout ? scratch.struct(layout, value as never) : value;
        });
        if (!result.layout) return result.decode(call(words) as never);
        const out = scratch.struct(result.layout);
        call([out, ...words]);
        return result.decode(out as never);
      });
  }

  private resolve(type: CType): CType {
    if (type.kind !== 'named' || builtIn(type.name)) return type;
    const definition = this.symbols.types.get(type.name);
    if (typeof definition !== 'string') return type;
    // A definition with a body, or one that only repeats the name, can stand behind a pointer and nowhere else.
    const target = this.typedefs.get(type.name) ?? (definition.includes('{') ? type : parseDeclaration(definition));
    this.typedefs.set(type.name, target);
    return target.kind === 'named' && target.name === type.name ? type : this.resolve(target);
  }

  private named(name: string): Codec {
    const known = builtIn(name);
    if (known) return known;
    const definition = this.symbols.types.get(name);
    if (typeof definition !== 'object') throw new TypeError(`a value of the type '${name}' cannot be passed`);
    if (definition.kind === 'struct') return this.struct(definition.layout);
    return Object.values(definition.values).some((value) => value >= 2 ** 31) ? UNSIGNED : SIGNED;
  }

  private struct(layout: StructLayout): Codec {
    const { exchange } = this;
    const { memory } = exchange.guest.platform;
    return (
      onlyScalar(layout, layout.size) ?? {
        layout,
        decode: (ptr: Ptr) => layout.read(memory, ptr >>> 0),
        encode(value: Record<string, unknown>) {
          const pointers = Object.entries(value).filter(([, field]) => typeof field === 'function');
          return pointers.reduce((all, [name, field]) => ({ ...all, [name]: exchange.word(field) }), value);
        },
      }
    );
  }
}

/** The wasm32 ABI passes a struct that holds one scalar and nothing else as that scalar. */
function onlyScalar(layout: Partial<StructLayout>, size: number): Codec | undefined {
  const fields = Object.entries(layout.fields ?? {});
  if (fields.length !== 1) return undefined;
  const [[name, type]] = fields;
  if (typeof type === 'string' && (type === 'ptr' ? 32 : Number(type.slice(1))) !== size * 8) return undefined;
  const inner = typeof type === 'string' ? SCALARS[type] : onlyScalar(type as Partial<StructLayout>, size);
  return (
    inner && {
      decode: (raw: never) => ({ [name]: inner.decode(raw) }),
      encode: (value: Record<string, never>) => inner.encode(value[name]),
    }
  );
}
