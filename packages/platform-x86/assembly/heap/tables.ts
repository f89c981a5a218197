// What `src/heap/tables.ts` is to TypeScript, for a module whose memory holds the tables.
import { CACHE_AT, CLASSES_AT, RECORDS_OFFSET_AT } from '../../src/heap/memory-layout';

/** An array of words, which is nothing but its address. */
@unmanaged
class Words {
  [key: number]: i32;

  @inline
  @operator('[]')
  get(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + (index << 2));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (index << 2), value);
  }
}

@unmanaged
export class HeapTables {
  @inline get cache(): Words {
    return changetype<Words>(CACHE_AT);
  }

  @inline get classes(): Words {
    return changetype<Words>(CLASSES_AT);
  }

  @inline get records(): Words {
    return load<Words>(RECORDS_OFFSET_AT);
  }
}

export function lowestBit(bits: i32): i32 {
  return ctz(bits);
}
