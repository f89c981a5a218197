import { LinearAllocator, PoolAllocator } from '@undercroft/kmem';
import { atLeast, type Race } from '../race.js';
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
import { replacing, resizing } from './replay.js';
import { churn, firstInFirstOut, growingBuffers, lastInFirstOut, mixedSizes, type Script } from './scripts.js';

const CELL_SIZE = 64;

/** This many times 4,096 small blocks is just over 16 MiB. */
const SMALL_TO_16_MIB = 16;

function againstDlmalloc(
  name: string,
  title: string,
  script: (scale: number) => Script,
  { play = replacing, footprintScale = 1 } = {},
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
        goal: atLeast(1),
        footprint: (scale) => dlmallocFootprint(script(scale * footprintScale), play),
      },
    ],
  };
}

export const heapRaces: readonly Race<Script>[] = [
  {
    name: 'churn',
    title: 'Heap churn: 4,096 live blocks of 8 to 507 bytes',
    unit: 'allocation',
    workloads: (scale) => [churn(scale)],
    ours: ourHeap(),
    peers: [
      { ...dlmalloc(), goal: atLeast(5) },
      { ...native('glibc malloc (native)'), goal: atLeast(1.3) },
      native('mimalloc (native)', 'mimalloc'),
      nodeBuffers,
      thingMalloc,
    ],
  },
  againstDlmalloc('lifo', 'Heap, last in, first out', lastInFirstOut, { footprintScale: SMALL_TO_16_MIB }),
  againstDlmalloc('fifo', 'Heap, first in, first out', firstInFirstOut, { footprintScale: SMALL_TO_16_MIB }),
  againstDlmalloc('realloc', 'Heap, buffers growing by realloc', growingBuffers, { play: resizing }),
  againstDlmalloc('mixed', 'Heap, mixed sizes to 1 MiB', mixedSizes),
  {
    name: 'linear',
    title: 'kmem linear, last in, first out',
    unit: 'allocation',
    workloads: (scale) => [lastInFirstOut(scale)],
    ours: onPlatform('LinearAllocator', (platform) => new LinearAllocator(platform)),
    peers: [{ ...ourHeap(), goal: atLeast(1) }],
  },
  {
    name: 'pool',
    title: `kmem pool, churn of ${CELL_SIZE}-byte cells`,
    unit: 'allocation',
    workloads: (scale) => [churn(scale, CELL_SIZE)],
    ours: onPlatform('PoolAllocator', (platform) => new PoolAllocator(platform, CELL_SIZE)),
    peers: [{ ...ourHeap(), goal: atLeast(1) }],
  },
];
