import { type CProgram, type CWorkload, emscriptenC, nativeC, ourC, stockC } from '../programs/c-contenders.js';
import { indexing } from '../programs/c-programs.js';
import type { Race } from '../race.js';
import { arrays, churn, strings, trees } from './c-models.js';

const PATTERNS: CProgram = { sources: ['allocation.c'] };
const WORDS: CProgram = { sources: ['words.c'], flags: ['-DTIMED'] };

const NATIVE_ADVANTAGE =
  'Native code has cheaper calls, and its free list lies in the blocks. Our `malloc` and `free` call into a second ' +
  'module, whose tables no stray write can reach, and `free` checks its pointer.';

const LINKED_IN =
  'dlmalloc is linked into the program, and is at its best cutting blocks from one free run and merging them back. ' +
  'We pay for a call into a second module each way, and `free` checks its pointer.';

interface Pattern extends Pick<Race, 'name' | 'title' | 'unit' | 'method'> {
  readonly program?: CProgram;
  /** Why dlmalloc, which Emscripten has too, can win here. */
  readonly advantage?: string;
  readonly timed: () => CWorkload;
  /** Larger work, whose memory is measured. */
  readonly weighed?: () => CWorkload;
}

function cRace({ program = PATTERNS, advantage = LINKED_IN, timed, weighed, ...about }: Pattern): Race<CWorkload> {
  const [ours, dlmalloc] = [ourC(program), stockC(program, 'dlmalloc (wasi-libc)')].map((contender) => ({
    ...contender,
    footprint: weighed && (() => contender.bytesFor(weighed())),
  }));
  return {
    ...about,
    fixedSize: true,
    rounds: 5,
    workloads: () => [timed()],
    ours,
    peers: [
      { ...dlmalloc, advantage },
      { ...emscriptenC(program), advantage },
      { ...nativeC(program, 'glibc malloc (native)'), advantage: NATIVE_ADVANTAGE },
      { ...nativeC(program, 'mimalloc (native)', 'mimalloc'), advantage: NATIVE_ADVANTAGE },
    ],
  };
}

/** C programs that do little but allocate. */
export const cHeapRaces: readonly Race<CWorkload>[] = [
  cRace({
    name: 'c-churn',
    title: 'malloc churn: 4,096 live blocks of 8 to 507 bytes',
    unit: 'allocation',
    method:
      'A C program times its own loop, after a warm-up. Its footprint is what its memory grows by on larger work, ' +
      "and ours also counts the memory of the heap's tables.",
    timed: () => churn(4096),
    weighed: () => churn(65_536),
  }),
  cRace({
    name: 'c-trees',
    title: 'Binary trees, built and freed',
    unit: 'node',
    timed: () => trees(15),
    weighed: () => trees(18),
  }),
  cRace({
    name: 'c-heap',
    title: 'Indexing words, with a block for each',
    unit: 'word',
    program: WORDS,
    timed: () => indexing(0.2).map((work) => ({ ...work, args: [String(work.rounds)] }))[0],
  }),
  cRace({
    name: 'c-realloc',
    title: 'Arrays that grow by half with realloc',
    unit: 'realloc',
    advantage: 'Both spend most of their time copying, and dlmalloc can grow a small block into a free neighbour.',
    timed: () => arrays(512),
    weighed: () => arrays(2048),
  }),
  cRace({
    name: 'c-append',
    title: 'Strings that grow by a few bytes with realloc',
    unit: 'realloc',
    timed: () => strings(512),
    weighed: () => strings(8192),
  }),
];
