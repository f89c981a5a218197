import { kmcond_bad_address, kmcond_ok, kmkind_linear, kmkind_none } from '@undercroft/kcore';
import { asPtr, type Ptr } from '@undercroft/platform-x86';
import { type kmcond, type kmres, result } from '../kmres.js';
import type { State } from './state.js';

/** Linear memory, on the program break. */
export interface LinearFunctions {
  /** The current break, which is also a mark for `kmlinf`. */
  kmlini(): Ptr;
  /** Raises the break by exactly `size` bytes, with no header or alignment, and gives the start of the new room. */
  kmlina(size: number): kmres;
  /** Lowers the break to `mark`, releasing every block and pool above it. */
  kmlinf(mark: Ptr): kmcond;
}

export function allocLinear({ linear }: State, size: number, alignment: number): kmres {
  const ptr = alignment === 1 ? linear.take(size) : linear.alloc(size, alignment);
  // An empty block shares its address with the next one, so its kmptr must not claim that object.
  return result(size === 0 ? kmkind_none : kmkind_linear, ptr, 0);
}

export function linearFunctions(state: State): LinearFunctions {
  return {
    kmlini: () => state.linear.mark(),
    kmlina: (size) => allocLinear(state, size, 1),
    kmlinf(mark) {
      if (typeof mark !== 'number') mark = asPtr(mark, 'mark');
      return state.linear.release(mark) ? kmcond_ok : kmcond_bad_address;
    },
  };
}
