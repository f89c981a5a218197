import { asNumber, asPtr } from '../arguments.js';
import { type Abi, asLayout, type Layout } from './layout.js';

/** The scalar types that a field can have, and what each reads as. */
interface Scalars {
  u8: number;
  i8: number;
  u16: number;
  i16: number;
  u32: number;
  i32: number;
  u64: bigint;
  i64: bigint;
  f32: number;
  f64: number;
  ptr: number;
}

/** The type of a field or of an array's elements: a scalar's name, or another layout. */
export type FieldType = keyof Scalars | Layout<unknown>;

/** The JavaScript value of a field type, such as `ValueOf<typeof point>`. */
export type ValueOf<Type> = Type extends keyof Scalars
  ? Scalars[Type]
  : Type extends { read(...args: never[]): infer Value }
    ? Value
    : never;

const SCALARS: { [Name in keyof Scalars]: Omit<Layout<Scalars[Name]>, 'align'> } = {
  u8: { size: 1, read: (m, p) => m.getU8(p), write: (m, p, value: number) => m.setU8(p, value) },
  i8: { size: 1, read: (m, p) => m.getI8(p), write: (m, p, value: number) => m.setI8(p, value) },
  u16: { size: 2, read: (m, p) => m.getU16(p), write: (m, p, value: number) => m.setU16(p, value) },
  i16: { size: 2, read: (m, p) => m.getI16(p), write: (m, p, value: number) => m.setI16(p, value) },
  u32: { size: 4, read: (m, p) => m.getU32(p), write: (m, p, value) => m.setU32(p, asNumber(value, 'value')) },
  i32: { size: 4, read: (m, p) => m.getI32(p), write: (m, p, value: number) => m.setI32(p, value) },
  u64: { size: 8, read: (m, p) => m.getU64(p), write: (m, p, value: bigint) => m.setU64(p, value) },
  i64: { size: 8, read: (m, p) => m.getI64(p), write: (m, p, value: bigint) => m.setI64(p, value) },
  f32: { size: 4, read: (m, p) => m.getF32(p), write: (m, p, value: number) => m.setF32(p, value) },
  f64: { size: 8, read: (m, p) => m.getF64(p), write: (m, p, value: number) => m.setF64(p, value) },
  ptr: { size: 4, read: (m, p) => m.getU32(p), write: (m, p, value) => m.setU32(p, asPtr(value, 'value')) },
};

export function checkAbi(abi: Abi): void {
  if (abi !== 'i386' && abi !== 'wasm32') throw new TypeError(`the ABI must be i386 or wasm32, not ${String(abi)}`);
}

/** The layout of `type` under `abi`. `place` names it in an error. */
export function resolve(type: FieldType, abi: Abi, place: string): Layout<unknown> {
  if (typeof type !== 'string') {
    if ((asLayout(type, `the type of ${place}`).abi ?? abi) !== abi)
      throw new TypeError(`${place} is laid out for ${type.abi}, not ${abi}`);
    return type;
  }
  if (!Object.hasOwn(SCALARS, type)) throw new TypeError(`${place} has the unknown type '${type}'`);
  const scalar = SCALARS[type];
  return { ...scalar, align: Math.min(scalar.size, abi === 'i386' ? 4 : 8) };
}
