import { csc } from '@undercroft/csc';
import { kmem } from '@undercroft/kmem';
import type { Allocator, Memory, Platform, Ptr } from '@undercroft/platform-x86';
import { type Arena, type Contender, type Job, NO_ROOM } from '../job.js';
import { withOwnCallSites } from '../stopwatch.js';
import { joinFiles, loadString, passagesOf, type Text, WORDS_PER_PASSAGE } from '../text.js';

/** One very long word makes every cell of a pool as large. Filling gigabytes with those would take minutes. */
const MAX_FOOTPRINT = 2 ** 28;

/** Gives each word a block, fills it, and then releases them all: once for every allocator on the platform. */
export function allocWordsJob({ platform, files }: Arena): Job<Text> {
  platform.use(kmem);
  platform.use(csc);
  return {
    name: 'alloc-words',
    description: 'Copies each word into a new block, then frees them all, newest first.',
    unit: ['block', 'blocks'],
    parts: () => passagesOf(joinFiles(files, '\n')),
    contenders: [nodeBuffers(), ...Array.from(platform.allocators, ({ name }) => allocatorContender(platform, name))],
  };
}

function allocatorContender(platform: Platform, name: string): Contender<Text> {
  const work = withOwnCallSites(fillAndRelease);
  const blocks = new Uint32Array(WORDS_PER_PASSAGE);
  let allocator: Allocator | undefined;
  let peak = 0;

  function retire(): void {
    peak = Math.max(peak, allocator?.stats().peakFootprintBytes ?? 0);
    allocator?.[Symbol.dispose]?.();
    allocator = undefined;
  }

  let maxBlockSize = 0;
  return {
    library: name,
    method: 'alloc, free',
    prepare(text, scratch) {
      const longest = text.sizes.reduce((a, b) => Math.max(a, b), 1);
      if (longest > maxBlockSize) retire();
      if (!allocator) maxBlockSize = longest;
      const current = (allocator ??= platform.allocators.create(name, { maxBlockSize }));
      if (smallestBlockOf(current) * text.starts.length > MAX_FOOTPRINT) return () => NO_ROOM;
      const source = loadString(platform, scratch, text.bytes);
      return () => work(current, platform.memory, text, source, blocks, NO_ROOM);
    },
    finish() {
      retire();
      return { peakBytes: peak };
    },
  };
}

function smallestBlockOf(allocator: Allocator): number {
  const block = allocator.alloc(1);
  if (block === 0) return Infinity;
  const size = allocator.usableSize(block);
  allocator.free(block);
  return size;
}

/** A block counts only if it still begins and ends like its word, so blocks that overlap change the answer. */
function fillAndRelease(
  allocator: Allocator,
  memory: Memory,
  { bytes, starts, sizes }: Text,
  source: Ptr,
  blocks: Uint32Array,
  noRoom: number,
): number {
  let taken = 0;
  for (; taken < starts.length; taken++) {
    const block = allocator.alloc(sizes[taken]);
    if (block === 0) break;
    memory.copy(block, source + starts[taken], sizes[taken]);
    blocks[taken] = block;
  }
  let whole = 0;
  for (let i = taken - 1; i >= 0; i--) {
    const block = blocks[i];
    const last = sizes[i] - 1;
    if (memory.getU8(block) === bytes[starts[i]] && memory.getU8(block + last) === bytes[starts[i] + last]) whole++;
    allocator.free(block);
  }
  return taken < starts.length ? noRoom : whole;
}

function nodeBuffers(): Contender<Text> {
  return {
    library: 'Node Buffer',
    method: 'allocUnsafe',
    baseline: true,
    prepare({ bytes, starts, sizes }) {
      return () => {
        const blocks = new Array<Buffer>(starts.length);
        for (let i = 0; i < starts.length; i++) {
          const block = (blocks[i] = Buffer.allocUnsafe(sizes[i]));
          // For a short word a loop beats the call into `copy`.
          if (block.length > 48) bytes.copy(block, 0, starts[i], starts[i] + block.length);
          else for (let j = 0; j < block.length; j++) block[j] = bytes[starts[i] + j];
        }
        let whole = 0;
        for (let i = blocks.length - 1; i >= 0; i--) {
          const last = sizes[i] - 1;
          if (blocks[i][0] === bytes[starts[i]] && blocks[i][last] === bytes[starts[i] + last]) whole++;
        }
        return whole;
      };
    },
  };
}
