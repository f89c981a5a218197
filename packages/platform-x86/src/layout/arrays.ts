import { asBytes, asPtr, asText, wrongType } from '../arguments.js';
import { checkSize } from '../errors.js';
import { utf8Length } from '../memory/utf8.js';
import type { Bytes } from '../types.js';
import { type Abi, type Layout, writePart } from './layout.js';
import { checkAbi, type FieldType, resolve, type ValueOf } from './scalars.js';

function checkFit(length: number, capacity: number, unit: string): void {
  if (length > capacity) throw new RangeError(`${length} ${unit} do not fit an array of ${capacity}`);
}

/** An array of bytes takes the bytes of any binary data. Any other takes the elements of a typed array. */
function elementsOf(value: unknown, ofBytes: boolean): readonly unknown[] {
  if (Array.isArray(value)) return value as unknown[];
  if (ofBytes) return Array.from(asBytes(value as Bytes, 'value'));
  if (!(ArrayBuffer.isView(value) && 'length' in value)) throw wrongType('value', 'an array', value);
  // This refuses a stale view.
  asBytes(value, 'value');
  return Array.from(value as Uint8Array);
}

/** An array of `length` elements. Element `i` is at `i * size / length`. */
export function array<const Type extends FieldType>(abi: Abi, type: Type, length: number): Layout<ValueOf<Type>[]> {
  checkAbi(abi);
  checkSize(length, 'length');
  const element = resolve(type, abi, 'the element');
  return {
    size: element.size * length,
    align: element.align,
    abi,
    read: (memory, ptr) =>
      Array.from({ length }, (_, i) => element.read(memory, asPtr(ptr, 'ptr') + i * element.size) as ValueOf<Type>),
    write(memory, ptr, value: unknown) {
      const start = asPtr(ptr, 'ptr');
      const values = elementsOf(value, type === 'u8' || type === 'i8');
      checkFit(values.length, length, 'elements');
      values.forEach((item, i) => writePart(element, memory, start + i * element.size, item, i));
    },
  };
}

/** `unsigned char[size]`, read as a copy of its bytes. */
export function byteArray(size: number): Layout<Uint8Array> {
  checkSize(size);
  return {
    size,
    align: 1,
    read: (memory, ptr) => memory.readBytes(ptr, size),
    write(memory, ptr, value) {
      const bytes = asBytes(value, 'value');
      checkFit(bytes.length, size, 'bytes');
      memory.writeBytes(ptr, bytes);
    },
  };
}

/** `char[size]` that holds NUL-terminated UTF-8. Text that does not fit is a `RangeError`. */
export function charArray(size: number): Layout<string> {
  checkSize(size);
  return {
    size,
    align: 1,
    read(memory, ptr) {
      const end = memory.view(ptr, size).indexOf(0);
      return memory.readString(ptr, end < 0 ? size : end);
    },
    write(memory, ptr, value) {
      const text = asText(value, 'value');
      checkFit(utf8Length(text) + 1, size, 'bytes');
      memory.fill(ptr, 0, size);
      memory.writeUtf8(ptr, text);
    },
  };
}
