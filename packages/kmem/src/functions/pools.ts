import {
  kmcond_bad_address,
  kmcond_no_room,
  kmcond_ok,
  kmcond_too_large,
  kmcond_unnecessary,
  kmkind_pool,
} from '@undercroft/kcore';
import { asPtr, checkSize, type Ptr } from '@undercroft/platform-x86';
import { PoolAllocator } from '../allocators/pool.js';
import { roomFor } from '../allocators/support.js';
import { HEADER_BYTES, writeHeader } from '../kmcell.js';
import { failure, type kmcond, type kmres, result } from '../kmres.js';
import type { State } from './state.js';

/** Pools of fixed-size cells. A pool is known by the `raw` of the call that made it. */
export interface PoolFunctions {
  /** Makes a pool of `count` cells on the heap; with a `count` of 0, one that grows as needed. */
  kmpooli(cellSize: number, count: number): kmres;
  /** Makes a pool of `count` cells in linear memory. `kmlinf` ends it with the rest. */
  kmpoollini(cellSize: number, count: number): kmres;
  /** Takes a cell, in constant time. */
  kmpoola(pool: Ptr): kmres;
  /** Gives a cell back, in constant time. */
  kmpoolf(pool: Ptr, object: Ptr): kmcond;
  /** Destroys a pool, with all its cells. */
  kmpoold(pool: Ptr): kmcond;
}

function whyNoCell(pool: PoolAllocator | undefined, cell: Ptr, size: number): kmcond {
  asPtr(cell, 'pool');
  return !pool ? kmcond_bad_address : size > pool.cellSize ? kmcond_too_large : kmcond_no_room;
}

export function allocInPool({ pools }: State, cell: Ptr, size: number): kmres {
  const pool = pools.get(cell);
  const ref = pool === undefined ? 0 : pool.alloc(size);
  return result(kmkind_pool, ref, cell, ref === 0 ? whyNoCell(pool, cell, size) : kmcond_ok);
}

export function poolFunctions(state: State): PoolFunctions {
  const { platform, pools, linear } = state;
  const onHeap = new Set<Ptr>();

  function createPool(cellSize: number, count: number, inLinear: boolean): kmres {
    checkSize(cellSize, 'cellSize');
    checkSize(count, 'count');
    const size = count * (roomFor(cellSize) + platform.tracker.redZone);
    const total = HEADER_BYTES + size;
    if (total >= 2 ** 32) return failure(kmcond_no_room);
    const cell = inLinear ? linear.alloc(total, 16) : platform.heap.alloc(total);
    if (cell === 0) return failure(kmcond_no_room);
    writeHeader(platform.memory, cell, kmkind_pool, total, false);
    const range = inLinear || count > 0 ? { ptr: cell + HEADER_BYTES, size } : undefined;
    pools.add(cell, new PoolAllocator(platform, cellSize, range));
    if (inLinear) linear.watch(cell);
    else onHeap.add(cell);
    return result(kmkind_pool, cell, cell);
  }

  function freeSlowly(cell: Ptr, object: Ptr): kmcond {
    const pool = pools.get(asPtr(cell, 'pool'));
    if (asPtr(object, 'object') === 0) return kmcond_unnecessary;
    if (!pool?.has(object)) return kmcond_bad_address;
    pool.free(object);
    return kmcond_ok;
  }

  return {
    kmpooli: (cellSize, count) => createPool(cellSize, count, false),
    kmpoollini: (cellSize, count) => createPool(cellSize, count, true),
    kmpoola: (pool) => allocInPool(state, pool, 0),
    kmpoolf: (pool, object) => (pools.get(pool)?.freeQuickly(object) ? kmcond_ok : freeSlowly(pool, object)),

    kmpoold(cell) {
      cell = asPtr(cell, 'pool');
      if (!pools.end(cell)) return cell === 0 ? kmcond_unnecessary : kmcond_bad_address;
      if (onHeap.delete(cell)) platform.heap.free(cell);
      return kmcond_ok;
    },
  };
}
