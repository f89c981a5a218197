import { LineTable } from '../wasm/line-table.js';

/** A call in the module, from a JavaScript stack trace. */
interface Frame {
  readonly name: string;
  readonly module: string;
  readonly index: number;
  readonly offset: number;
}

const WASM_FRAME = /^\s*at (?:(.*) \()?(wasm:.*):wasm-function\[(\d+)\]:0x([0-9a-f]+)\)?$/gm;

/** Deep enough to reach the program through a library. */
const CAPTURED_FRAMES = 48;

/** Runs `work`, and has the errors made meanwhile record enough of the stack. */
export function withDeepTraces<Result>(work: () => Result): Result {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = CAPTURED_FRAMES;
  try {
    return work();
  } finally {
    Error.stackTraceLimit = limit;
  }
}

/** Names the C functions in JavaScript stack traces. */
export class Frames {
  /** The index of the first function that is libc's or the runtime's, and not the program's. */
  firstOfLibc = Infinity;
  private lines: LineTable | undefined;

  constructor(private readonly wasm: Uint8Array) {}

  /** The program's own functions, innermost first: `name`, or `name (file:line)`. */
  describe(error: unknown): string[] {
    const lines = (this.lines ??= new LineTable(this.wasm));
    const frames = this.framesOf(error).filter(({ index }) => index < this.firstOfLibc);
    // For `main(void)` clang adds a caller that takes the arguments.
    return frames
      .filter(({ name }, i) => name !== 'main' || frames[i - 1]?.name !== '__original_main')
      .map(({ name, offset }) => {
        const place = lines.placeOf(offset);
        return place ? `${cName(name)} (${place})` : cName(name);
      });
  }

  /** The function of libc that the program had called, if that is where the trace ends. */
  libcCall(error: unknown): string | undefined {
    const frames = this.framesOf(error);
    const name = frames[frames.findIndex(({ index }) => index < this.firstOfLibc) - 1]?.name;
    return name && cName(name);
  }

  private framesOf(error: unknown): Frame[] {
    const stack = error instanceof Error ? (error.stack ?? '') : '';
    const frames = [...stack.matchAll(WASM_FRAME)].map(([, name, module, index, offset]) => ({
      name: name?.replace(/^program\./, '') ?? `function ${index}`,
      module,
      index: Number(index),
      offset: parseInt(offset, 16),
    }));
    // The hooks and the byte kernels are modules too, but they never call the program.
    return frames.filter(({ module }) => module === frames.at(-1)?.module);
  }
}

function cName(symbol: string): string {
  if (symbol === '__original_main' || symbol === '__main_argc_argv') return 'main';
  if (symbol === '__assert_fail') return 'assert';
  return symbol.replace(/^__(wrap|undercroft|asan)_/, '').replace(/\.\..*/, '');
}
