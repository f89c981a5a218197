import { seededRandom, type Workload } from '../race.js';

/**
 * Pairs of a slot and a size. A step frees the slot's block, then puts a new one there unless the size is 0.
 * The first byte of a block is written, and added to the answer when the block is freed.
 */
export interface Script extends Workload {
  readonly steps: Int32Array;
  readonly slots: number;
}

type Step = (slot: number, size: number) => void;

const LIVE_BLOCKS = 4096;
const REPLACEMENTS = 24;
const SIZE_SEED = 0x1b873593;
const MIB = 2 ** 20;

function record(slots: number, write: (step: Step) => void): Script {
  const steps: number[] = [];
  const isLive = new Array<boolean>(slots).fill(false);
  let answer = 0;
  let operations = 0;
  const step: Step = (slot, size) => {
    isLive[slot] = size > 0;
    if (size > 0) {
      answer += (steps.length / 2) % 256;
      operations++;
    }
    steps.push(slot, size);
  };
  write(step);
  isLive.forEach((live, slot) => live && step(slot, 0));
  return { steps: Int32Array.from(steps), slots, operations, answer };
}

/** Sizes from 8 to 507 bytes, or all of `cell` bytes. */
function smallSizes(cell?: number): () => number {
  const random = seededRandom(SIZE_SEED);
  return () => cell ?? 8 + random(500);
}

/** Fills the slots, then replaces blocks at random: too many for the processor to learn the branches by heart. */
function replacing(slots: number, scale: number, nextSize: () => number): Script {
  const random = seededRandom();
  return record(slots, (step) => {
    for (let slot = 0; slot < slots; slot++) step(slot, nextSize());
    for (let left = scale * LIVE_BLOCKS * REPLACEMENTS; left > 0; left--) step(random(slots), nextSize());
  });
}

/** Small blocks, replaced at random. */
export function churn(scale: number, cell?: number): Script {
  return replacing(Math.ceil(LIVE_BLOCKS * scale), scale, smallSizes(cell));
}

/** Blocks from 16 bytes to 1 MiB, as many in each doubling, replaced at random. At scale 1, about 46 MiB is live. */
export function mixedSizes(scale: number): Script {
  const random = seededRandom(SIZE_SEED);
  return replacing(Math.ceil(512 * scale), scale, () => Math.floor(16 * (MIB / 16) ** (random(1e6) / 1e6)));
}

/** A stack of small blocks that rises and falls to random heights. */
export function lastInFirstOut(scale: number): Script {
  const slots = Math.ceil(LIVE_BLOCKS * scale);
  const [random, nextSize] = [seededRandom(), smallSizes()];
  return record(slots, (step) => {
    let height = 0;
    for (let turn = 0; turn <= 6 * REPLACEMENTS; turn++) {
      const target = turn === 0 ? slots : turn === 6 * REPLACEMENTS ? 0 : random(slots);
      while (height < target) step(height++, nextSize());
      while (height > target) step(--height, 0);
    }
  });
}

/** Blocks of 8 to 71 bytes, made in bursts of random length. Each burst is then freed, the newest first. */
export function bursts(scale: number): Script {
  const slots = Math.ceil(LIVE_BLOCKS * scale);
  const random = seededRandom();
  return record(slots, (step) => {
    for (let burst = 0; burst < 2 * REPLACEMENTS; burst++) {
      const length = 1 + random(slots);
      for (let slot = 0; slot < length; slot++) step(slot, 8 + random(64));
      for (let slot = length - 1; slot >= 0; slot--) step(slot, 0);
    }
  });
}

/** A queue of small blocks: each new one replaces the oldest. */
export function firstInFirstOut(scale: number): Script {
  const slots = Math.ceil(LIVE_BLOCKS * scale);
  const nextSize = smallSizes();
  return record(slots, (step) => {
    for (let count = 0; count < slots * (REPLACEMENTS + 1); count++) step(count % slots, nextSize());
  });
}

/**
 * Buffers that grow by half at a time in random order, from 16 bytes to a limit of 64 bytes to 1 MiB, and start again.
 * Here a step with a size resizes the slot's block. Each buffer adds its slot number, as a byte, to the answer.
 */
export function growingBuffers(scale: number): Script {
  const slots = Math.ceil(1024 * scale);
  const random = seededRandom();
  const buffers = Array.from({ length: slots }, () => ({ size: 0, limit: 0 }));
  let answer = 0;
  const script = record(slots, (step) => {
    for (let left = slots * 2 * REPLACEMENTS; left > 0; left--) {
      const slot = random(slots);
      const buffer = buffers[slot];
      if (buffer.size === 0) {
        buffer.limit = 64 * (MIB / 64) ** (random(1e6) / 1e6);
        answer += slot % 256;
      }
      buffer.size = Math.max(16, Math.floor(buffer.size * 1.5));
      if (buffer.size > buffer.limit) buffer.size = 0;
      step(slot, buffer.size);
    }
  });
  return { ...script, answer };
}
