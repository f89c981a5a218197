// WebAssembly object files, as the "tool conventions" for linking lay them out.
import { encodeNumber, encodePart, Reader, readFunctionTypes, readImportType, Section } from '../wasm/binary.js';
import type { CallType } from '../wasm/call-type.js';

const Kind = { function: 0, data: 1, section: 3 };
const Flag = { weak: 1, local: 2, undefined: 0x10, explicitName: 0x40 };
const SYMBOL_TABLE = 8;

/** The kinds of relocation: for a call, for a type and so no symbol, and those that have an addend. */
const Relocation = { call: 0, type: 6, withAddend: [3, 4, 5, 8, 9, 11, 14, 15, 16, 17, 21, 22, 23, 25] };

/** A function or a variable that an object defines or uses. */
export interface ObjectSymbol {
  name: string;
  weak: boolean;
  readonly local: boolean;
  readonly defined: boolean;
  /** A function's WebAssembly type. */
  readonly type?: CallType;
  /** A function's index, which its aliases share. */
  readonly index?: number;
  /** Whether it is declared as an import, and so comes from no other object. */
  readonly imported: boolean;
}

interface SymbolEntry extends ObjectSymbol {
  readonly kind: number;
  readonly flags: number;
  /** Where a variable lies. */
  readonly place?: Uint8Array;
}

interface RelocationEntry {
  readonly kind: number;
  readonly offset: number;
  readonly symbol: number;
  readonly addend: Uint8Array;
}

interface RawSection {
  readonly id: number;
  readonly name?: string;
  readonly contents: Uint8Array;
}

/** An object file whose symbols can be renamed, weakened and redirected. A damaged one throws a `RangeError`. */
export class Relocatable {
  /** Its functions and variables. */
  readonly symbols: ObjectSymbol[];
  private readonly sections: RawSection[] = [];
  private readonly imports: { module: string; name: string; isFunction: boolean; type: Uint8Array }[] = [];
  private readonly table: SymbolEntry[];
  private readonly redirects = { calls: new Map<number, number>(), others: new Map<number, number>() };

  constructor(private readonly bytes: Uint8Array) {
    for (const reader = new Reader(bytes, 8); !reader.done;) {
      const [id, part] = [reader.byte(), reader.part()];
      this.sections.push({ id, name: id === Section.custom ? part.name() : undefined, contents: part.rest() });
    }
    this.readImports();
    this.table = this.readSymbols();
    this.symbols = this.table.filter(({ kind }) => kind === Kind.function || kind === Kind.data);
  }

  /** The number by which relocations name `symbol`. */
  indexOf(symbol: ObjectSymbol): number {
    return this.table.indexOf(symbol as SymbolEntry);
  }

  /** The functions that its code calls by name. */
  called(): Set<ObjectSymbol> {
    const code = this.sections.find(({ name }) => name === 'reloc.CODE');
    const calls = code ? readRelocations(code).entries.filter(({ kind }) => kind === Relocation.call) : [];
    return new Set(calls.map(({ symbol }) => this.table[symbol]));
  }

  /** Sends the calls of an undefined function to the function `name`. Its address stays what it was. */
  redirectCalls(from: ObjectSymbol, name: string): void {
    const entry = { ...(from as SymbolEntry), name, weak: false, flags: Flag.undefined | Flag.explicitName };
    this.redirects.calls.set(this.table.indexOf(from as SymbolEntry), this.table.push(entry) - 1);
  }

  /** Makes every use of the undefined `from` a use of `to`. */
  merge(from: ObjectSymbol, to: ObjectSymbol): void {
    const [old, kept] = [from, to].map((symbol) => this.table.indexOf(symbol as SymbolEntry));
    this.redirects.others.set(old, kept);
    if (!this.redirects.calls.has(old)) this.redirects.calls.set(old, kept);
    if (!to.defined) to.weak &&= from.weak;
    Object.assign(from, { name: `${from.name}..unused.${old}`, weak: true });
  }

  /** The object as it now is. Offsets count from the start of a section, so none of them moves. */
  encode(): Uint8Array {
    const parts = this.sections.flatMap((section) => [
      Uint8Array.of(section.id),
      encodePart(section.name === undefined ? [] : encodeName(section.name), this.encodeSection(section)),
    ]);
    return Buffer.concat([this.bytes.subarray(0, 8), ...parts]);
  }

  private readImports(): void {
    const reader = new Reader(this.sections.find(({ id }) => id === Section.import)?.contents ?? Uint8Array.of(0));
    reader.list(() => {
      const [module, name, start] = [reader.name(), reader.name(), reader.at];
      const isFunction = readImportType(reader).kind === 'function';
      this.imports.push({ module, name, isFunction, type: reader.bytes.subarray(start, reader.at) });
    });
  }

  private linkingParts(): { id: number; part: Reader }[] {
    const linking = this.sections.find(({ name }) => name === 'linking');
    if (!linking) throw new RangeError('it has no symbols');
    const parts = [];
    for (const reader = new Reader(linking.contents, 1); !reader.done;)
      parts.push({ id: reader.byte(), part: reader.part() });
    return parts;
  }

  private readSymbols(): SymbolEntry[] {
    const reader = this.linkingParts().find(({ id }) => id === SYMBOL_TABLE)?.part;
    const types = readFunctionTypes(this.bytes).map(([result, ...params]) => ({ result, params }));
    const functions = this.imports.filter(({ isFunction }) => isFunction);
    const entries = reader?.list((): SymbolEntry => {
      const [kind, flags] = [reader.byte(), reader.number()];
      const [weak, local, defined] = [(flags & Flag.weak) !== 0, (flags & Flag.local) !== 0, !(flags & Flag.undefined)];
      const common = { kind, flags, weak, local, defined, imported: false };
      if (kind === Kind.data) {
        const [name, start] = [reader.name(), reader.at];
        for (let field = 0; defined && field < 3; field++) reader.number();
        return { ...common, name, place: reader.bytes.subarray(start, reader.at) };
      }
      const index = reader.number();
      const name = hasName(kind, flags) ? reader.name() : undefined;
      if (kind !== Kind.function) return { ...common, index, name: name ?? '' };
      const imported = !defined && (name !== undefined || functions[index].module !== 'env');
      return { ...common, index, name: name ?? functions[index].name, type: types[index], imported };
    });
    return entries ?? [];
  }

  private encodeSection(section: RawSection): Uint8Array {
    if (section.id === Section.import) return this.encodeImports();
    if (section.name === 'linking') {
      const parts = this.linkingParts().flatMap(({ id, part }) => [
        Uint8Array.of(id),
        encodePart(id === SYMBOL_TABLE ? encodeList(this.table.map(encodeSymbol)) : part.rest()),
      ]);
      return Buffer.concat([section.contents.subarray(0, 1), ...parts]);
    }
    const { calls, others } = this.redirects;
    if (!section.name?.startsWith('reloc.') || calls.size === 0) return section.contents;
    const { target, entries } = readRelocations(section);
    const encoded = entries.flatMap(({ kind, offset, symbol, addend }) => {
      const moved = kind === Relocation.type ? undefined : (kind === Relocation.call ? calls : others).get(symbol);
      return [kind, ...encodeNumber(offset), ...encodeNumber(moved ?? symbol), ...addend];
    });
    return Uint8Array.from([...encodeNumber(target), ...encodeNumber(entries.length)].concat(encoded));
  }

  /** An undefined function takes its name from its import. */
  private encodeImports(): Uint8Array {
    const functions = this.imports.filter(({ isFunction }) => isFunction);
    for (const { kind, flags, index, name } of this.table) {
      if (kind === Kind.function && !hasName(kind, flags)) functions[index as number].name = name;
    }
    return encodeList(
      this.imports.map(({ module, name, type }) => Buffer.concat([encodeName(module), encodeName(name), type])),
    );
  }
}

function hasName(kind: number, flags: number): boolean {
  return kind !== Kind.section && (!(flags & Flag.undefined) || (flags & Flag.explicitName) !== 0);
}

function readRelocations({ contents }: RawSection): { target: number; entries: RelocationEntry[] } {
  const reader = new Reader(contents);
  const target = reader.number();
  const entries = reader.list(() => {
    const [kind, offset, symbol, start] = [reader.byte(), reader.number(), reader.number(), reader.at];
    if (Relocation.withAddend.includes(kind)) reader.number();
    return { kind, offset, symbol, addend: contents.subarray(start, reader.at) };
  });
  return { target, entries };
}

function encodeSymbol({ kind, flags, weak, name, index = 0, place }: SymbolEntry): Uint8Array {
  const head = Uint8Array.from([kind, ...encodeNumber((flags & ~Flag.weak) | (weak ? Flag.weak : 0))]);
  if (place) return Buffer.concat([head, encodeName(name), place]);
  return Buffer.concat([
    head,
    Uint8Array.from(encodeNumber(index)),
    ...(hasName(kind, flags) ? [encodeName(name)] : []),
  ]);
}

function encodeName(name: string): Uint8Array {
  return encodePart(Buffer.from(name));
}

function encodeList(items: readonly Uint8Array[]): Uint8Array {
  return Buffer.concat([Uint8Array.from(encodeNumber(items.length)), ...items]);
}
