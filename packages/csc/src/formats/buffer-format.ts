import type { Ptr } from '@undercroft/platform-x86';
import type { Output } from '../support/output.js';
import type { RecordReader } from './record-reader.js';

/** The original broke its lines after this many bytes. */
const ORIGINAL_LINE = 40;
const FIRST_CAPACITY = 4096;
/** The last byte of a buffer, its newline, and the longest size line of the next. */
const SEAM = 'FF\n4294967295\n'.length;

export function writeBuffer(output: Output, data: Ptr, size: number): void {
  output.text(`${size}\n`);
  output.hexAt(data, size - 1);
  // No write ends between two buffers. So if a list's writer is killed, or its next write fails, the cut shows.
  output.keepTogether(SEAM);
  output.hexAt(data + size - 1, 1);
  output.text('\n');
}

export function readBuffer(reader: RecordReader): Uint8Array {
  reader.startLine();
  const size = reader.number('a size', 1, 0xffffffff);
  reader.endLine();
  reader.startLine();
  // Room is made as the bytes arrive, so a false size costs no more than the file holds.
  let bytes = new Uint8Array(Math.min(size, FIRST_CAPACITY));
  let isWrapped = false;
  for (let done = 0; done < size; done++) {
    if (done === ORIGINAL_LINE) isWrapped = reader.isAtLineEnd;
    if (isWrapped && done % ORIGINAL_LINE === 0) {
      reader.endLine();
      reader.startLine();
    }
    if (done === bytes.length) {
      const larger = new Uint8Array(Math.min(size, done * 2));
      larger.set(bytes);
      bytes = larger;
    }
    bytes[done] = reader.hexByte(size - done);
  }
  reader.endLine(true);
  return bytes;
}
