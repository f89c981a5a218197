import type { Platform } from '@undercroft/platform-x86';
import { CSC_HASH_ASCIIZ_KEY, CSC_HASH_INT32_KEY } from '../constants.js';
import type { KeyKind } from '../containers/hash-table.js';
import type { NamedTable } from '../containers/named-table.js';
import { fromByteText, readByteText, scratchByteText } from '../support/byte-text.js';
import type { Output } from '../support/output.js';
import { readBuffer, writeBuffer } from './buffer-format.js';
import type { RecordReader } from './record-reader.js';

const TITLE = 'HASH TABLE ';
const KEY_TYPE = 'key type:  CSC_HASH_';
const STRING_KEYS = `ASCIIZ_KEY => ${CSC_HASH_ASCIIZ_KEY}`;
const INTEGER_KEYS = `INT32_KEY  => ${CSC_HASH_INT32_KEY}`;
const SHORTEST_ENTRY = '--\n\n1\n00';

/** What the first four lines of a stored table say. */
export interface TableHeader {
  readonly name: string;
  readonly keyKind: KeyKind;
  readonly locations: number;
  readonly count: number;
}

/** Text that would break its line, or lose its end to an editor, goes in hex, after a lead that the original never wrote. */
function writeText(output: Output, text: string, plainLead: string, hexLead: string): void {
  if (/[\r\n]|[ \t]$/.test(text)) {
    output.text(hexLead);
    output.hex(fromByteText(text));
  } else {
    output.text(plainLead + text);
  }
  output.text('\n');
}

export function writeTable(platform: Platform, output: Output, { name, locations, contents }: NamedTable): void {
  const hasStrings = contents.keyKind === 'string';
  writeText(output, name, `${TITLE}=> `, `${TITLE}hex => `);
  output.text(`${KEY_TYPE}${hasStrings ? STRING_KEYS : INTEGER_KEYS}\n`);
  output.text(`nhash => ${locations}\ncount => ${contents.size}\n`);
  for (const { key, item, size } of contents) {
    writeText(output, hasStrings ? readByteText(platform, key) : String(key), '--\n', '-- hex\n');
    writeBuffer(output, item, size);
  }
}

export function readHeader(reader: RecordReader): TableHeader {
  reader.startLine();
  reader.expect(TITLE);
  const isHex = reader.accept('hex ');
  reader.expect('=>');
  // An editor may have trimmed the space before an empty name.
  if (!reader.isAtLineEnd || reader.source.isNext(' ')) reader.expect(' ');
  const nameLine = reader.line;
  const title = isHex ? reader.hexText() : reader.rawText(KEY_TYPE);

  reader.startLine();
  reader.expect(KEY_TYPE);
  const hasStrings = reader.source.isNext(STRING_KEYS[0]);
  reader.expect(hasStrings ? STRING_KEYS : INTEGER_KEYS);
  reader.endLine();

  reader.startLine();
  reader.expect('nhash => ');
  const locations = reader.number('a number of locations', 1, 0xffffffff);
  reader.endLine();

  reader.startLine();
  reader.expect('count => ');
  const count = reader.number('a count', 0, 0xffffffff);
  reader.endLine(count === 0);

  const name = isHex ? title : reader.spacing.unpad(title, nameLine);
  return { name, keyKind: hasStrings ? 'string' : 'integer', locations, count };
}

export function readEntries(platform: Platform, reader: RecordReader, table: NamedTable, count: number): void {
  for (let left = count - 1; left >= 0; left--) {
    reader.source.assured = left * SHORTEST_ENTRY.length;
    reader.startLine();
    reader.expect('--');
    const key = table.contents.keyKind === 'string' ? readStringKey(reader) : readIntegerKey(reader);
    const item = readBuffer(reader);
    const isNew = platform.scratch((scratch) =>
      table.put(typeof key === 'string' ? scratchByteText(scratch, key) : key, scratch.bytes(item), item.length),
    );
    if (!isNew) reader.fail('the entry before this line to have a new key');
  }
  reader.spacing.checkCertain();
}

function readIntegerKey(reader: RecordReader): number {
  reader.endLine();
  reader.startLine();
  const key = reader.number('a key', -(2 ** 31), 2 ** 31 - 1);
  reader.endLine();
  return key;
}

function readStringKey(reader: RecordReader): string {
  const isHex = reader.accept(' hex');
  reader.endLine();
  if (isHex) {
    reader.startLine();
    return reader.hexText();
  }
  const { line } = reader;
  return reader.spacing.keyOf(reader.rawText(), line);
}
