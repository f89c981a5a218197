import { type FaultAction, type FaultKind, formatAddress } from '../errors.js';
import type { Ptr } from '../types.js';
import type { Block } from './block.js';
import type { Origins } from './origins.js';

/** Beyond this distance a block is probably not the one that was meant. */
const NEAR = 4096;

/** `1 byte`, `2 bytes`. */
export function countBytes(count: number): string {
  return `${count} byte${count === 1 ? '' : 's'}`;
}

/** What the faulty code tried to do. Only an access has a size. */
export interface Attempt {
  readonly action: FaultAction;
  readonly start: Ptr;
  readonly size?: number;
}

/** `write of 4 bytes at 0x00012340`, or `free(0x00012340)`. */
export function describeAttempt({ action, start, size }: Attempt): string {
  const address = formatAddress(start);
  return size === undefined ? `${action}(${address})` : `${action} of ${countBytes(size)} at ${address}`;
}

function distance(block: Block, ptr: Ptr): number {
  // Running off the end is far more common than falling short of the start.
  if (ptr < block.address) return (block.address - ptr) * 2 + 1;
  return Math.max(ptr - block.address - block.size + 1, 0);
}

/** The block that an access at `ptr` was probably meant for: the nearest, and of those the newest. */
export function blame(blocks: Iterable<Block>, ptr: Ptr): Block | undefined {
  let best: Block | undefined;
  let least = NEAR;
  for (const block of blocks) {
    if (block.carved && block.live) continue;
    const gap = distance(block, ptr);
    if (gap < least || (gap === least && block.serial > (best?.serial ?? 0))) [best, least] = [block, gap];
  }
  return best;
}

/** What a forbidden access at `ptr` amounts to. */
export function kindOfAccess(block: Block | undefined, ptr: Ptr): FaultKind {
  return block && (block.live || !block.holds(ptr, 1)) ? 'overflow' : 'use-after-free';
}

/** Where `ptr` lies, as seen from `block`. */
export function placeOf(block: Block | undefined, ptr: Ptr): string {
  if (!block) return 'in no live block';
  const offset = ptr - block.address;
  const name = `the ${block.live ? '' : 'freed '}${block.size}-byte block at ${formatAddress(block.address)}`;
  if (offset < 0) return `${countBytes(-offset)} before ${name}`;
  if (offset === 0 && block.size > 0) return `the start of ${name}`;
  return offset < block.size
    ? `${countBytes(offset)} into ${name}`
    : `${countBytes(offset - block.size)} after ${name}`;
}

/** A heading and its frames, each on a line of its own. */
export function formatOrigin(heading: string, frames: readonly string[]): string {
  return [heading, ...frames.map((frame) => `    at ${frame}`)].join('\n');
}

/** ` in strchr`, or nothing outside a named call. */
export function inCall(call: string | undefined): string {
  return call ? ` in ${call}` : '';
}

/** Where a block was freed and allocated, as the last lines of a report. */
export function historyOf(block: Block | undefined, origins: Origins): string {
  if (!block) return '';
  const freed = block.live ? '' : formatOrigin(`\n  freed${inCall(block.freedIn)}`, origins.describe(block.freedAt));
  return freed + formatOrigin(`\n  allocated${inCall(block.allocatedIn)}`, origins.describe(block.allocatedAt));
}
