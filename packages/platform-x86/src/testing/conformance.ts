import { asCallback, asFlag, checkOptions } from '../arguments.js';
import { checkSize, MemoryFault } from '../errors.js';
import type { Allocator } from '../heap/allocator.js';
import { createPlatform, type Platform } from '../core.js';
import { BlockModel, demand, seededRandom } from './block-model.js';

/** One check. `run` throws an error that names the broken rule. */
export interface ConformanceCase {
  readonly name: string;
  readonly run: () => void;
}

/** What the allocator under test does not promise. */
export interface ConformanceOptions {
  /** The largest block that it serves. The default is 100,000. */
  readonly maxBlockSize?: number;
  /** False if `free` need not make room at once, as in linear memory. */
  readonly reuses?: boolean;
}

interface Trial {
  readonly platform: Platform;
  readonly allocator: Allocator;
  readonly model: BlockModel;
  readonly maxSize: number;
}

const MAX_BYTES = 16 * 2 ** 20;

function demandThrows(work: () => unknown, type: new (...args: never[]) => Error, rule: string): void {
  try {
    work();
  } catch (error) {
    return demand(error instanceof type, `${rule}, not ${String(error)}`);
  }
  demand(false, rule);
}

const CHECKS: Record<string, (trial: Trial) => void> = {
  'gives aligned, separate blocks of every size'({ model, maxSize }) {
    for (let size = 0; size <= maxSize; size += 1 + (size >> 2)) model.alloc(size);
    model.alloc(0);
    model.alloc(maxSize);
  },

  'refuses sizes that are no size_t'({ allocator }) {
    for (const size of [-1, 1.5, NaN, 2 ** 32 + 16]) {
      demandThrows(() => allocator.alloc(size), RangeError, `alloc(${size}) must throw a RangeError`);
    }
  },

  'gives NULL for what cannot fit, and goes on working'({ allocator, model, maxSize }) {
    const kept = model.alloc(Math.min(maxSize, 100));
    for (const size of [0xffffffff, 0xfffffff0, 2 ** 31, 200 * 2 ** 20]) {
      demand(allocator.alloc(size) === 0, `alloc(${size}) must give NULL`);
      demand((allocator.realloc?.(kept, size) ?? 0) === 0, `realloc to ${size} must give NULL`);
    }
    model.alloc(Math.min(maxSize, 8));
  },

  'reports a double free and a foreign pointer, and stays whole'({ platform, allocator, model, maxSize }) {
    const size = Math.min(maxSize, 40);
    const [, gone, kept] = [model.alloc(size), model.alloc(size), model.alloc(size)];
    model.free(1);
    allocator.free(0);
    demandThrows(() => allocator.free(gone), MemoryFault, 'a double free must throw a MemoryFault');
    for (const ptr of [kept + 4, platform.allocStatic(16), 0xfffffff0]) {
      demandThrows(() => allocator.free(ptr), MemoryFault, 'freeing what is no block must throw a MemoryFault');
    }
    for (let i = 0; i < 10; i++) model.alloc(size);
  },

  'leaves alone pages that someone else takes'({ platform, model, maxSize }) {
    model.alloc(Math.min(maxSize, 16));
    const foreign = platform.memory.wasm.grow(1) * 65536;
    platform.memory.fill(foreign, 0, 65536);
    for (let i = 0; i < 200; i++) model.alloc(Math.min(maxSize, 5000));
    demand(
      platform.memory.view(foreign, 65536).every((byte) => byte === 0),
      'it used a page that it did not own',
    );
  },

  'agrees with a naive model over random steps'({ allocator, model, maxSize }) {
    const random = seededRandom(386);
    const randomSize = (): number => random(Math.min(maxSize, [64, 64, 600, 600, 5000, 30_000][random(6)]) + 1);
    for (let step = 0; step < 600; step++) {
      const choice = model.blocks.length === 0 ? 0 : random(10);
      if (choice < 4) model.alloc(randomSize());
      else if (choice < 8) model.free(random(model.blocks.length));
      else if (choice < 9) model.realloc(random(model.blocks.length), randomSize());
      else if (allocator.allocAligned) {
        const [alignment, size] = [16 << random(10), randomSize()];
        model.add(allocator.allocAligned(alignment, size), size, alignment);
      }
      model.validate();
    }
  },
};

function checkReuse({ allocator, model, maxSize }: Trial): void {
  const round = (): number => {
    for (let i = 0; i < 100; i++) model.alloc(Math.min(maxSize, 1 + i * 20));
    model.freeAll();
    return allocator.stats().peakFootprintBytes;
  };
  const peaks = Array.from({ length: 30 }, round);
  demand(peaks[29] === peaks[9], 'the footprint keeps growing although every block is freed');
}

/**
 * The checks that every `Allocator` must pass, for any test runner. Each makes a fresh platform and calls `create`:
 * `for (const { name, run } of allocatorConformance(create)) test(name, run)`.
 */
export function allocatorConformance(
  create: (platform: Platform) => Allocator,
  options: ConformanceOptions = {},
): ConformanceCase[] {
  asCallback(create, 'create');
  checkOptions(options, ['maxBlockSize', 'reuses']);
  const { maxBlockSize = 100_000, reuses = true } = options;
  checkSize(maxBlockSize, 'maxBlockSize');
  const checks = asFlag(reuses, 'reuses') ? { ...CHECKS, 'reuses what is freed': checkReuse } : CHECKS;
  return Object.entries(checks).map(([name, check]) => ({
    name,
    run() {
      const platform = createPlatform({ maxBytes: MAX_BYTES });
      const allocator = create(platform);
      const model = new BlockModel(platform.memory, allocator);
      check({ platform, allocator, model, maxSize: maxBlockSize });
      model.validate();
      model.freeAll();
      model.validate();
      allocator[Symbol.dispose]?.();
    },
  }));
}
