import { formatAddress, MemoryFault, type Ptr } from '@undercroft/platform-x86';
import { OWN_SUFFIX } from '../conventions.js';
import type { Guest } from '../run/guest.js';

interface Variable {
  readonly name: string;
  readonly start: Ptr;
  readonly size: number;
}

/** The compiler starts each frame that has red zones with this, then the address of a list of the frame's variables. */
const FRAME_MARK = 0x41b58ab3;
const FRAME_ALIGNMENT = 16;
const RECORD_BYTES = 32;

const countBytes = (count: number): string => `${count} byte${count === 1 ? '' : 's'}`;

/** The program's local and static variables, which have red zones but are no blocks that the platform knows. */
export class Variables {
  private readonly tables: [records: Ptr, count: number][] = [];
  private readonly staticEnd: Ptr;

  constructor(
    private readonly guest: Guest,
    staticPages: number,
  ) {
    this.staticEnd = staticPages * 65536;
  }

  /** Takes one file's records of its static variables. */
  note(records: Ptr, count: number): void {
    this.tables.push([records, count]);
  }

  /** `error`, or a better account of it if it is a fault in a variable's red zone. */
  explain(error: unknown): unknown {
    if (!(error instanceof MemoryFault) || error.kind === 'null' || error.address >= this.staticEnd) return error;
    const { address, start, size, action, call, frames } = error;
    if (size === undefined) return error;
    const what = `${action} of ${countBytes(size)} at ${formatAddress(start)}${call ? ` in ${call}` : ''}`;
    const lines = [`${what}, ${this.placeOf(address, start, size)}`, ...frames.map((frame) => `    at ${frame}`)];
    const explained = new MemoryFault('overflow', address, lines.join('\n'), { start, size, action, call, frames });
    return Object.assign(explained, { stack: error.stack });
  }

  /** Where an access of `length` bytes at `from` went wrong, which was at `address`. */
  private placeOf(address: Ptr, from: Ptr, length: number): string {
    const distance = ({ start, size }: Variable): number =>
      address < start ? (start - address) * 2 : address - start - size;
    const variables = address < this.guest.stackTop ? this.locals(address) : this.statics();
    const nearest = variables.sort((a, b) => distance(a) - distance(b)).at(0);
    if (!nearest) return 'outside an array of variable length';
    const { name, start, size } = nearest;
    const variable = `the ${size}-byte ${name} at ${formatAddress(start)}`;
    if (from < start) return `${countBytes(start - from)} before ${variable}`;
    if (from >= start + size) return `${countBytes(from - start - size)} after ${variable}`;
    return `running ${countBytes(from + length - start - size)} past the end of ${variable}`;
  }

  private statics(): Variable[] {
    const { memory } = this.guest.platform;
    const records = this.tables.flatMap(([at, count]) =>
      Array.from({ length: count }, (_, i) => at + i * RECORD_BYTES),
    );
    return records.map((at) => {
      const symbol = memory.readString(memory.getU32(at + 12)).replace(OWN_SUFFIX, '');
      // A static variable of a function is `function.name`.
      const name = /^[.<]/.test(symbol) ? 'string literal' : `variable '${symbol.replace(/^\w+\.(?=\D)/, '')}'`;
      return { name, start: memory.getU32(at), size: memory.getU32(at + 4) };
    });
  }

  /** The variables of the frame that holds `address`. */
  private locals(address: Ptr): Variable[] {
    const { memory } = this.guest.platform;
    const words = new Uint32Array(memory.wasm.buffer);
    let frame = address - (address % FRAME_ALIGNMENT);
    while (frame > 0 && words[frame / 4] !== FRAME_MARK) frame -= FRAME_ALIGNMENT;
    const list = words[frame / 4 + 1];
    if (frame === 0 || list < this.guest.stackTop || list >= this.staticEnd) return [];
    // Each is `offset size length name:line`, after their count.
    const variables = [...memory.readString(list).matchAll(/ (\d+) (\d+) \d+ ([^ :]*)\S*/g)].map(
      ([, offset, size, name]) => ({
        name: `local variable '${name.replace(/\.addr$/, '')}'`,
        start: frame + Number(offset),
        size: Number(size),
      }),
    );
    const last = variables.at(-1);
    // Red zones are at most 256 bytes, and a frame is padded to a multiple of 32.
    return last && address < last.start + last.size + 288 ? variables : [];
  }
}
