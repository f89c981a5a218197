// Just enough of WebAssembly's object files to list their symbols, and to change the constants in their code.
import { Reader, readSections } from './project.js';

const CODE_SECTION = 10;
const SYMBOL_TABLE = 8;
const Kind = { data: 1, section: 3 };
const Flag = { weak: 1, local: 2, undefined: 0x10, namedImport: 0x40 };
const RELOCATIONS_WITH_ADDEND = [3, 4, 5, 8, 9, 11, 21];

/** The symbols, by index. `imported` marks one that the program's host is to provide. */
export function readSymbols(object) {
  const sections = readSections(object);
  const imports = readImportNames(sections.get(2));
  const linking = sections.get('linking');
  for (linking.number(); !linking.done;) {
    const [type, table] = [linking.byte(), linking.part()];
    if (type === SYMBOL_TABLE) return table.list(() => readSymbol(table, imports));
  }
  return [];
}

/** For functions, tables, memories, globals and tags, the names of those that are imported. */
function readImportNames(reader) {
  const names = [[], [], [], [], []];
  reader?.list(() => {
    const [, name, kind] = [reader.name(), reader.name(), reader.byte()];
    if (kind === 1 || kind > 2) reader.byte();
    if ((kind === 1 || kind === 2) && reader.byte() & 1) reader.number();
    reader.number();
    names[kind].push(name);
  });
  return names;
}

function readSymbol(table, [functions, tables, , globals, tags]) {
  const [kind, flags] = [table.byte(), table.number()];
  const defined = !(flags & Flag.undefined);
  const imported = !defined && (flags & Flag.namedImport) !== 0;
  const facts = { defined, imported, weak: (flags & Flag.weak) !== 0, local: (flags & Flag.local) !== 0 };
  if (kind === Kind.data) {
    const name = table.name();
    for (let field = 0; defined && field < 3; field++) table.number();
    return { name, ...facts };
  }
  const index = table.number();
  if (kind === Kind.section) return { name: '', ...facts };
  return {
    name: defined || imported ? table.name() : { 0: functions, 2: globals, 4: tags, 5: tables }[kind][index],
    ...facts,
  };
}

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
    return { offset, size: body.at - offset, bytes: leb(body.end - body.at + growth(body.at, body.end, edits)) };
  });
  const all = [...edits, ...lengths].sort((a, b) => b.offset - a.offset);
  const edited = [...code];
  for (const { offset, size, bytes } of all) edited.splice(offset, size, ...bytes);

  const moved = relocations.flatMap(({ type, offset, symbol, addend }) => [
    ...[type, ...leb(offset + growth(0, offset, all))],
    ...[...leb(symbol), ...addend],
  ]);
  const list = [...sized(Buffer.from('reloc.CODE')), ...leb(section), ...leb(relocations.length), ...moved];

  const parts = [object.subarray(0, 8)];
  for (const sections = new Reader(object, 8); !sections.done;) {
    const [id, part] = [sections.byte(), sections.part()];
    const contents = id === CODE_SECTION ? edited : part.rest();
    parts.push(Uint8Array.of(id), sized(id === 0 && part.name() === 'reloc.CODE' ? list : contents));
  }
  return Buffer.concat(parts);
}

function leb(value) {
  return value < 128 ? [value] : [(value & 127) | 128, ...leb(value >>> 7)];
}

function sized(bytes) {
  return Uint8Array.from([...leb(bytes.length), ...bytes]);
}
