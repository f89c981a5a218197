import { type Reader, readSections, Section } from './binary.js';

/** From `address` up to the next row's, the code comes from `place`. */
interface Row {
  readonly address: number;
  readonly place: string | undefined;
}

/** The opcodes of a DWARF line program that affect files, lines and addresses. */
const Op = { extended: 0, copy: 1, advancePc: 2, advanceLine: 3, setFile: 4, constAddPc: 8, fixedAdvancePc: 9 };
const Extended = { endSequence: 1, setAddress: 2 };

/**
 * The source line of each instruction, from a module's DWARF 4 line table.
 * LLVM's symbolizer tells the same, but only by loading the whole compiler, and not while a fault is being thrown.
 */
export class LineTable {
  private readonly rows: Row[] = [];
  private readonly codeStart: number;

  constructor(wasm: Uint8Array) {
    const sections = readSections(wasm);
    const units = sections.get('.debug_line');
    this.codeStart = sections.get(Section.code)?.at ?? 0;
    while (units && !units.done) this.readUnit(units.part(units.fixed(4)));
    this.rows.sort((a, b) => a.address - b.address);
  }

  /** `file:line` for an offset in the module, where that is known. */
  placeOf(offset: number): string | undefined {
    let [low, high] = [0, this.rows.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.rows[middle].address <= offset - this.codeStart) low = middle + 1;
      else high = middle;
    }
    return this.rows[low - 1]?.place;
  }

  private readUnit(unit: Reader): void {
    if (unit.fixed(2) !== 4) return;
    const header = unit.part(unit.fixed(4));
    header.at += 3;
    const [lineBase, lineRange, opcodeBase] = [(header.byte() << 24) >> 24, header.byte(), header.byte()];
    const operandCounts = header.part(opcodeBase - 1).rest();
    const files = readFileNames(header);

    let [address, file, line] = [0, 1, 1];
    // Line 0 marks code that the compiler made up; the line before it is the best guess.
    const emit = (): void => void (line > 0 && this.rows.push({ address, place: `${files[file - 1]}:${line}` }));
    while (!unit.done) {
      const opcode = unit.byte();
      if (opcode >= opcodeBase) {
        address += Math.floor((opcode - opcodeBase) / lineRange);
        line += lineBase + ((opcode - opcodeBase) % lineRange);
        emit();
      } else if (opcode === Op.extended) {
        const operands = unit.part();
        const extended = operands.byte();
        if (extended === Extended.setAddress) address = operands.fixed(4);
        if (extended !== Extended.endSequence) continue;
        this.rows.push({ address, place: undefined });
        [address, file, line] = [0, 1, 1];
      } else if (opcode === Op.copy) emit();
      else if (opcode === Op.advancePc) address += unit.number();
      else if (opcode === Op.advanceLine) line += unit.signed();
      else if (opcode === Op.setFile) file = unit.number();
      else if (opcode === Op.constAddPc) address += Math.floor((255 - opcodeBase) / lineRange);
      else if (opcode === Op.fixedAdvancePc) address += unit.fixed(2);
      else for (let i = 0; i < operandCounts[opcode - 1]; i++) unit.number();
    }
  }
}

function readFileNames(header: Reader): string[] {
  const text = (): string => new TextDecoder().decode(header.part(header.rest().indexOf(0) + 1).rest()).slice(0, -1);
  const folders = [''];
  for (let folder = text(); folder !== ''; folder = text()) folders.push(`${folder}/`);
  const files: string[] = [];
  for (let name = text(); name !== ''; name = text()) {
    const [folder] = [header.number(), header.number(), header.number()];
    files.push((name.startsWith('/') ? name : folders[folder] + name).replace(/^(\.\/)+/, ''));
  }
  return files;
}
