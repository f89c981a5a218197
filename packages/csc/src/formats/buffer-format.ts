import type { Ptr } from '@undercroft/platform-x86';
import type { Output } from '../support/output.js';
import type { RecordReader } from './record-reader.js';

/** The original broke its lines after this many bytes. */
const ORIGINAL_LINE = 40;
const FIRST_CAPACITY = 4096;

export function writeBuffer(output: Output, data: Ptr, size: number): void {
  output.text(`${size}\n`);
  output.hexAt(data, size);
  output.text('\n');
}

export function readBuffer(reader: RecordReader): Uint8Array {
  const size = reader.number('a size', 1, 0xffffffff);
  // Room is made as the bytes arrive, so a false size costs no more than the file holds.
  let bytes = new Uint8Array(Math.min(size, FIRST_CAPACITY));
  let isWrapped = false;
  for (let done = 0; done < size; done++) {
    if (done === ORIGINAL_LINE) isWrapped = reader.isAtLineEnd;
    if (isWrapped && done % ORIGINAL_LINE === 0) reader.endLine();
    if (done === bytes.length) {
      const larger = new Uint8Array(Math.min(size, done * 2));
      larger.set(bytes);
      bytes = larger;
    }
    bytes[done] = reader.hexByte(size - done);
  }
  reader.endLine();
  return bytes;
}
