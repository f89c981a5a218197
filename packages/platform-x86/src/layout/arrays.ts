import { checkSize } from '../errors.js';
import { utf8Length } from '../memory/utf8.js';
import type { Abi, Layout } from './layout.js';
import { type FieldType, resolve, type ValueOf } from './scalars.js';

function checkFit(length: number, capacity: number, unit: string): void {
  if (length > capacity) throw new RangeError(`${length} ${unit} do not fit an array of ${capacity}`);
}

/** An array of `length` elements. Element `i` is at `i * size / length`. */
export function array<const Type extends FieldType>(abi: Abi, type: Type, length: number): Layout<ValueOf<Type>[]> {
  checkSize(length, 'length');
  const element = resolve(type, abi, 'the element');
  return {
    size: element.size * length,
    align: element.align,
    abi,
    read: (memory, ptr) =>
      Array.from({ length }, (_, i) => element.read(memory, ptr + i * element.size) as ValueOf<Type>),
    write(memory, ptr, values: readonly unknown[]) {
      checkFit(values.length, length, 'elements');
      values.forEach((value, i) => element.write(memory, ptr + i * element.size, value));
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
    write(memory, ptr, bytes) {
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
    write(memory, ptr, text) {
      checkFit(utf8Length(text) + 1, size, 'bytes');
      memory.fill(ptr, 0, size);
      memory.writeUtf8(ptr, text);
    },
  };
}
