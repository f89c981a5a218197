import type { Memory } from '@undercroft/platform-x86';
import type { List } from '../containers/list.js';
import type { Output } from '../support/output.js';
import { readBuffer, writeBuffer } from './buffer-format.js';
import type { RecordReader } from './record-reader.js';

export function writeList(memory: Memory, output: Output, list: List): void {
  // A list that is cut between records reads as whole, so a wild item must stop it before the first.
  for (const { item, size } of list) memory.check(item, size);
  for (const { item, size } of list) writeBuffer(output, item, size);
}

/** Each item, up to the end of the input. */
export function* readList(reader: RecordReader): Generator<Uint8Array, void> {
  reader.source.assured = Infinity;
  for (reader.startLine(); !reader.isAtEnd; reader.startLine()) yield readBuffer(reader);
  if (reader.isCutInLineBreak) reader.fail('more, but the input is cut between a CR and its LF');
}
