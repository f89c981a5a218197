// Changing the code of an object file, which moves what the linker is to fill in.
import { encodeNumber, encodePart, Reader, readSections } from './project.js';

const CODE_SECTION = 10;
const RELOCATIONS_WITH_ADDEND = [3, 4, 5, 8, 9, 11, 21];

/** The places in the code that the linker fills in. Offsets count from the start of `code`. */
export function readCode(object) {
  const sections = readSections(object);
  const reader = sections.get('reloc.CODE');
  const section = reader.number();
  const relocations = reader.list(() => {
    const [type, offset, symbol, start] = [reader.byte(), reader.number(), reader.number(), reader.at];
    if (RELOCATIONS_WITH_ADDEND.includes(type)) reader.signed();
    return { type, offset, symbol, addend: object.subarray(start, reader.at) };
  });
  return { code: sections.get(CODE_SECTION).rest(), section, relocations };
}

/** `object` with `edits` made in its code, each `{ offset, size, bytes }`. Code that follows an edit moves. */
export function editCode(object, edits) {
  const { code, section, relocations } = readCode(object);
  const growth = (from, to, list) =>
    list.reduce((sum, { offset, size, bytes }) => sum + (offset >= from && offset < to ? bytes.length - size : 0), 0);

  const reader = new Reader(code);
  const lengths = reader.list(() => {
    const [offset, body] = [reader.at, reader.part()];
    return {
      offset,
      size: body.at - offset,
      bytes: encodeNumber(body.end - body.at + growth(body.at, body.end, edits)),
    };
  });
  const all = [...edits, ...lengths].sort((a, b) => b.offset - a.offset);
  const edited = [...code];
  for (const { offset, size, bytes } of all) edited.splice(offset, size, ...bytes);

  const moved = relocations.flatMap(({ type, offset, symbol, addend }) => [
    ...[type, ...encodeNumber(offset + growth(0, offset, all))],
    ...[...encodeNumber(symbol), ...addend],
  ]);
  const list = [
    ...encodePart(Buffer.from('reloc.CODE')),
    ...encodeNumber(section),
    ...encodeNumber(relocations.length),
    ...moved,
  ];

  const parts = [object.subarray(0, 8)];
  for (const sections = new Reader(object, 8); !sections.done;) {
    const [id, part] = [sections.byte(), sections.part()];
    const contents = id === CODE_SECTION ? edited : part.rest();
    parts.push(Uint8Array.of(id), encodePart(id === 0 && part.name() === 'reloc.CODE' ? list : contents));
  }
  return Buffer.concat(parts);
}
