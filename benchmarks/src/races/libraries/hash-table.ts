import { HashTable } from '@undercroft/csc';
import { createPlatform } from '@undercroft/platform-x86';
import { type Race, type Workload } from '../race.js';

interface Keys extends Workload {
  readonly keys: Int32Array;
}

/** Fills a new table, with each key's position as its value, then gets every key and sums the values. */
export const hashTable: Race<Keys> = {
  name: 'hash',
  title: 'libcsc hash table: a million integer keys, put and get',
  unit: 'key',
  method:
    'The hash race uses the `HashTable` class, with scattered keys, and includes freeing the table. ' +
    '`CSChashEntryGet` also allocates a copy of the item, as its manual says.',
  workloads(scale) {
    const count = Math.ceil(1e6 * scale);
    // An odd factor scatters the keys with no repeat. They fit in 30 bits, so that `Map` need not box them.
    const keys = Int32Array.from({ length: count }, (_, index) => Math.imul(index, 0x2545f491) & 0x3fffffff);
    return [{ keys, operations: count, answer: (count * (count - 1)) / 2 }];
  },
  ours: {
    name: 'HashTable',
    prepare({ keys }) {
      const platform = createPlatform();
      const [{ memory }, cell] = [platform, platform.heap.alloc(4)];
      return () => {
        const table = new HashTable(platform, 'integer');
        for (let index = 0; index < keys.length; index++) {
          memory.setI32(cell, index);
          table.put(keys[index], cell, 4);
        }
        let sum = 0;
        for (let index = 0; index < keys.length; index++) sum += memory.getI32(table.get(keys[index]));
        table[Symbol.dispose]();
        return sum;
      };
    },
  },
  peers: [
    {
      name: 'Map',
      advantage:
        "A put and a get each wait for main memory, as `Map`'s do. We also allocate and link an entry, and free it, " +
        'which `Map` leaves to the collector.',
      prepare({ keys }) {
        return () => {
          const map = new Map<number, number>();
          for (let index = 0; index < keys.length; index++) map.set(keys[index], index);
          let sum = 0;
          for (let index = 0; index < keys.length; index++) sum += map.get(keys[index]) ?? NaN;
          return sum;
        };
      },
    },
  ],
};
