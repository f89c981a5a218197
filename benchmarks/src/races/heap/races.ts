import { LinearAllocator } from '@undercroft/kmem';
import type { Race } from '../race.js';
import {
  dlmalloc,
  dlmallocFootprint,
  native,
  nodeBuffers,
  onPlatform,
  ourFootprint,
  ourHeap,
  thingMalloc,
} from './contenders.js';
import { kmheapa, kmlina, kmpoola } from './kmem.js';
import { replacing, resizing } from './replay.js';
import { bursts, churn, firstInFirstOut, growingBuffers, lastInFirstOut, mixedSizes, type Script } from './scripts.js';

const CELL_SIZE = 64;

const NATIVE_ADVANTAGE =
  'V8 checks every typed array access for bounds and for a detached buffer, and our `free` checks its pointer. ' +
  'A native free list does neither.';

/** This many times 4,096 small blocks is just over 16 MiB. */
const SMALL_TO_16_MIB = 16;

function againstDlmalloc(
  name: string,
  title: string,
  script: (scale: number) => Script,
  { play = replacing, footprintScale = 1, advantage = undefined as string | undefined } = {},
): Race<Script> {
  return {
    name,
    title,
    unit: 'allocation',
    warmUpRuns: 40,
    workloads: (scale) => [script(scale)],
    ours: { ...ourHeap(play), footprint: (scale) => ourFootprint(script(scale * footprintScale), play) },
    peers: [
      {
        ...dlmalloc(play),
        advantage,
        footprint: (scale) => dlmallocFootprint(script(scale * footprintScale), play),
      },
    ],
  };
}

const heapBesideKmem = {
  ...ourHeap(),
  advantage:
    "The platform's heap is itself a pop and a tag for each block. kmem's functions also look up a pool, or move the " +
    'program break and clear the room that it adds.',
};

export const heapRaces: readonly Race<Script>[] = [
  {
    name: 'churn',
    title: 'Heap churn: 4,096 live blocks of 8 to 507 bytes',
    unit: 'allocation',
    method:
      "In the heap races a block's first byte is written when it is allocated and read when it is freed. We pay for " +
      'the checked accessors there. The native peers time themselves.',
    workloads: (scale) => [churn(scale)],
    ours: ourHeap(),
    peers: [
      dlmalloc(),
      { ...native('glibc malloc (native)'), advantage: NATIVE_ADVANTAGE },
      { ...native('mimalloc (native)', 'mimalloc'), advantage: NATIVE_ADVANTAGE },
      nodeBuffers,
      thingMalloc,
    ],
  },
  againstDlmalloc('lifo', 'Heap, last in, first out', lastInFirstOut, { footprintScale: SMALL_TO_16_MIB }),
  againstDlmalloc('fifo', 'Heap, first in, first out', firstInFirstOut, { footprintScale: SMALL_TO_16_MIB }),
  againstDlmalloc('realloc', 'Heap, buffers growing by realloc', growingBuffers, {
    play: resizing,
    advantage: 'Both spend most of their time copying, and dlmalloc can grow a small block into a free neighbour.',
  }),
  againstDlmalloc('mixed', 'Heap, mixed sizes to 1 MiB', mixedSizes),
  {
    name: 'linear',
    title: 'kmem linear, last in, first out',
    unit: 'allocation',
    workloads: (scale) => [lastInFirstOut(scale)],
    ours: onPlatform('LinearAllocator', (platform) => new LinearAllocator(platform)),
    peers: [kmheapa, heapBesideKmem],
  },
  {
    name: 'kmlina',
    title: 'kmlina: bursts of small blocks, released at once',
    unit: 'allocation',
    workloads: (scale) => [bursts(scale)],
    ours: kmlina,
    peers: [kmheapa, heapBesideKmem],
  },
  {
    name: 'pool',
    title: `kmpoola: churn of ${CELL_SIZE}-byte cells`,
    unit: 'allocation',
    workloads: (scale) => [churn(scale, CELL_SIZE)],
    ours: kmpoola(CELL_SIZE),
    peers: [kmheapa, heapBesideKmem],
  },
];
