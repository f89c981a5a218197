// An object file that holds nothing but variables, written directly so that linking needs no compiler.

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const Section = { custom: 0, import: 2, data: 11 };
const Linking = { version: 2, segments: 5, symbols: 8 };
const Symbol = { data: 1, weak: 1, hidden: 4 };
const [MEMORY_IMPORT, I32_CONST, END] = [2, 0x41, 0x0b];
const WORD = { bytes: 4, log2: 2 };

const number = (value: number): number[] => (value < 128 ? [value] : [(value & 127) | 128, ...number(value >>> 7)]);
const sized = (bytes: readonly number[]): number[] => [...number(bytes.length), ...bytes];
const text = (name: string): number[] => sized([...Buffer.from(name)]);
const list = (items: readonly number[][]): number[] => [...number(items.length), ...items.flat()];

/** A zeroed word for each of `names`, which gives way to the program's own definition. */
export function variablesObject(names: readonly string[]): Uint8Array {
  const memory = [...text('env'), ...text('__linear_memory'), MEMORY_IMPORT, 0, 1];
  const contents = [0, I32_CONST, 0, END, ...sized(Array<number>(names.length * WORD.bytes).fill(0))];
  const symbols = names.map((name, i) => [
    ...[Symbol.data, Symbol.weak | Symbol.hidden, ...text(name)],
    ...[0, ...number(i * WORD.bytes), WORD.bytes],
  ]);
  const linking = [
    ...[...text('linking'), Linking.version],
    ...[Linking.symbols, ...sized(list(symbols))],
    ...[Linking.segments, ...sized(list([[...text('.bss.variables'), WORD.log2, 0]]))],
  ];
  return Uint8Array.from([
    ...HEADER,
    ...[Section.import, ...sized(list([memory]))],
    ...[Section.data, ...sized(list([contents]))],
    ...[Section.custom, ...sized(linking)],
  ]);
}
