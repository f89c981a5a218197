import { nodeHost } from '@undercroft/platform-x86/node';
import { cHeapRaces } from './heap/c-races.js';
import { heapRaces } from './heap/races.js';
import { hashTable } from './libraries/hash-table.js';
import { longIntegers } from './libraries/long-integers.js';
import { parsing } from './libraries/parsing.js';
import { checkedC, startUp } from './programs/c-programs.js';
import { creation } from './programs/creation.js';
import type { Race } from './race.js';
import { Arena } from './strings/arena.js';
import { reading, writing } from './strings/converting.js';
import { byteSearch, longLength, shortLength, validation } from './strings/scanning.js';
import { setScan, substringSearch, tokenizing } from './strings/searching.js';

/** Every race, in the order of the report. */
export function allRaces(): Race[] {
  const arena = new Arena(nodeHost());
  return [
    ...heapRaces,
    shortLength(arena),
    longLength(arena),
    byteSearch(arena, 'find', 'Byte search in 256 KiB'),
    byteSearch(new Arena(), 'find-simd', 'Byte search on the default host, with no native routine'),
    ...[substringSearch, setScan, tokenizing].map((race) => race(arena)),
    validation(arena, 'utf8', 'UTF-8 validation, 256 KiB of mixed scripts'),
    validation(new Arena(), 'utf8-simd', 'UTF-8 validation on the default host, with no native routine'),
    reading(arena),
    writing(arena),
    hashTable,
    parsing,
    longIntegers,
    ...cHeapRaces,
    checkedC,
    startUp,
    creation,
  ];
}
