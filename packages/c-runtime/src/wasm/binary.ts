const UTF8 = new TextDecoder();

/** A cursor over the bytes of a WebAssembly module or object file. */
export class Reader {
  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
    readonly end = bytes.length,
  ) {}

  get done(): boolean {
    return this.at >= this.end;
  }

  byte(): number {
    if (this.done) throw new RangeError('the WebAssembly module ends too soon');
    return this.bytes[this.at++];
  }

  /** An unsigned LEB128 number. */
  number(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  /** A signed LEB128 number. */
  signed(): number {
    const start = this.at;
    const value = this.number();
    return this.bytes[this.at - 1] & 64 ? value - 128 ** (this.at - start) : value;
  }

  /** A little-endian number of `size` bytes. */
  fixed(size: number): number {
    let value = 0;
    for (let i = 0; i < size; i++) value += this.byte() * 256 ** i;
    return value;
  }

  /** The next size-prefixed part. */
  part(size = this.number()): Reader {
    this.at += size;
    return new Reader(this.bytes, this.at - size, this.at);
  }

  name(): string {
    return UTF8.decode(this.part().rest());
  }

  list<Item>(item: (index: number) => Item): Item[] {
    return Array.from({ length: this.number() }, (_, index) => item(index));
  }

  rest(): Uint8Array {
    return this.bytes.subarray(this.at, this.end);
  }
}

export const Section = { custom: 0, type: 1, import: 2, function: 3, code: 10 } as const;

/** The contents of each section, by its id or, for a custom section, its name. */
export function readSections(wasm: Uint8Array): Map<number | string, Reader> {
  const sections = new Map<number | string, Reader>();
  for (const reader = new Reader(wasm, 8); !reader.done;) {
    const id = reader.byte();
    const contents = reader.part();
    sections.set(id === Section.custom ? contents.name() : id, contents);
  }
  return sections;
}

/** An import, with a function's type index or a memory's initial pages as `detail`. */
export interface Import {
  readonly module: string;
  readonly name: string;
  readonly kind: 'function' | 'table' | 'memory' | 'global' | 'tag';
  readonly detail: number;
}

const KINDS = ['function', 'table', 'memory', 'global', 'tag'] as const;

/** A module's imports. `WebAssembly.Module.imports` leaves out the details. */
export function readImports(wasm: Uint8Array): Import[] {
  const reader = readSections(wasm).get(Section.import);
  return reader?.list(() => ({ module: reader.name(), name: reader.name(), ...readImportType(reader) })) ?? [];
}

/** Reads what follows an import's names. */
export function readImportType(reader: Reader): Pick<Import, 'kind' | 'detail'> {
  const kind = KINDS[reader.byte()];
  if (kind === 'table' || kind === 'global' || kind === 'tag') reader.byte();
  const hasMaximum = (kind === 'table' || kind === 'memory') && reader.byte() & 1;
  const detail = reader.number();
  if (hasMaximum) reader.number();
  return { kind, detail };
}

/** The index of each function that the module's `name` section lists, by its name. */
export function readFunctionIndexes(wasm: Uint8Array): Map<string, number> {
  const FUNCTION_NAMES = 1;
  for (const reader = readSections(wasm).get('name'); reader && !reader.done;) {
    const [id, part] = [reader.byte(), reader.part()];
    if (id === FUNCTION_NAMES)
      return new Map(part.list(() => [part.number(), part.name()].reverse() as [string, number]));
  }
  return new Map();
}

const VALUE_TYPES: Readonly<Record<number, string>> = {
  0x7f: 'i32',
  0x7e: 'i64',
  0x7d: 'f32',
  0x7c: 'f64',
  0x7b: 'v128',
};

/** The type of each function, by its index: its result, then its parameters. */
export function readFunctionTypes(wasm: Uint8Array): string[][] {
  const sections = readSections(wasm);
  if (!sections.has(Section.type)) return [];
  const [types, functions] = [sections.get(Section.type) as Reader, sections.get(Section.function)];
  const values = (): string[] => types.list(() => VALUE_TYPES[types.byte()]);
  const all = types.list(() => {
    types.byte();
    const [params, [result = 'void']] = [values(), values()];
    return [result, ...params];
  });
  const imported = readImports(wasm).flatMap(({ kind, detail }) => (kind === 'function' ? detail : []));
  return [...imported, ...(functions?.list(() => functions.number()) ?? [])].map((index) => all[index]);
}

/** `value` as an unsigned LEB128 number. */
export function encodeNumber(value: number): number[] {
  return value < 128 ? [value] : [(value & 127) | 128, ...encodeNumber(value >>> 7)];
}

/** The parts, after their total size. */
export function encodePart(...parts: ArrayLike<number>[]): Uint8Array {
  const contents = Buffer.concat(parts.map((part) => (part instanceof Uint8Array ? part : Uint8Array.from(part))));
  return Buffer.concat([Uint8Array.from(encodeNumber(contents.length)), contents]);
}

/** `wasm` with one more custom section. */
export function withCustomSection(wasm: Uint8Array, name: string, contents: Uint8Array): Uint8Array {
  return Buffer.concat([wasm, Uint8Array.of(Section.custom), encodePart(encodePart(Buffer.from(name)), contents)]);
}
