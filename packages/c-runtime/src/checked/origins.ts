import type { Origins } from '@undercroft/platform-x86';
import { CALL_PATH, ORIGIN_FRAMES } from '../conventions.js';
import type { Frames } from '../run/frames.js';
import type { Guest } from '../run/guest.js';

const MAX_PATHS = 50_000;

/** Origins as C functions and lines. Blocks that are reached by the same calls share one stack trace. */
export class CallPathOrigins implements Origins {
  /** Makes `capture` take a fresh trace. A bad load or store needs one: the shared traces tell only of calls. */
  exact = false;
  private readonly traces = new Map<number, Error>();
  private path: Uint32Array = new Uint32Array(0);

  constructor(
    private readonly guest: Guest,
    private readonly frames: Frames,
  ) {}

  capture(): unknown {
    if (this.exact || (this.path.length === 0 && !this.findPath())) return new Error();
    const key = this.path[1] * 2 ** 21 + (this.path[0] >>> 11);
    let trace = this.traces.get(key);
    if (!trace) {
      if (this.traces.size === MAX_PATHS) this.traces.clear();
      this.traces.set(key, (trace = new Error()));
    }
    return trace;
  }

  describe(token: unknown): string[] {
    return this.frames.describe(token).slice(0, ORIGIN_FRAMES);
  }

  /** Views the program's hash of its calls. A view is detached when the memory grows, and must then be made again. */
  private findPath(): boolean {
    const address = this.guest.exports[CALL_PATH] as WebAssembly.Global<'i32'> | undefined;
    if (address) this.path = new Uint32Array(this.guest.platform.memory.wasm.buffer, address.value, 2);
    return address !== undefined;
  }
}
