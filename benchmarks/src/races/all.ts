import { nodeHost } from '@undercroft/platform-x86/node';
import { cHeapRaces } from './heap/c-races.js';
import { heapRaces } from './heap/races.js';
import { hashTable } from './libraries/hash-table.js';
import { longIntegers } from './libraries/long-integers.js';
import { parsing } from './libraries/parsing.js';
import { checkedC, startUp } from './programs/c-programs.js';
import { creation } from './programs/creation.js';
import { lua } from './programs/lua.js';
import type { Race } from './race.js';
import { Arena } from './strings/arena.js';
import { cStringRaces } from './strings/c-races.js';
import { reading, writing } from './strings/converting.js';
import { byteSearch, longLength, shortLength, validation } from './strings/scanning.js';
import { setScan, substringSearch, tokenizing } from './strings/searching.js';

/** Every race, in the order of the report. */
export function allRaces(): Race[] {
  const arena = new Arena(nodeHost());
  // The default host lends the kernels no native routine, so all the work is ours.
  const plain = new Arena();
  return [
    ...heapRaces,
    shortLength(arena),
    longLength(plain, 'length', 'Length of 256 KiB'),
    longLength(arena, 'length-node', "Length on nodeHost, where Node's own routine does all past 32 KiB"),
    byteSearch(plain, 'find', 'Byte search in 256 KiB'),
    byteSearch(arena, 'find-node', "Byte search on nodeHost, where Node's own routine does all past 32 KiB"),
    ...[substringSearch, setScan, tokenizing].map((race) => race(arena)),
    validation(plain, 'utf8', 'UTF-8 validation, 256 KiB of mixed scripts'),
    validation(arena, 'utf8-node', "UTF-8 validation on nodeHost, where Node's own validator does the work"),
    reading(arena),
    writing(arena),
    hashTable,
    parsing,
    longIntegers,
    ...cHeapRaces,
    ...cStringRaces,
    lua,
    checkedC,
    startUp,
    creation,
  ];
}
