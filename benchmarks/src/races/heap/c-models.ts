// What each pattern of `c/allocation.c` must answer, worked out with no allocator.
import type { CWorkload } from '../programs/c-contenders.js';

function randomOfC(): (limit: number) => number {
  let state = 1;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state * limit) / 2 ** 32);
  };
}

export function churn(blocks: number): CWorkload {
  const operations = 50 * blocks;
  let answer = 0;
  for (let step = 0; step < operations; step++) answer += step % 256;
  return { args: ['churn', String(blocks)], operations, answer };
}

export function trees(deepest: number): CWorkload {
  const nodesAt = (depth: number): number => 2 ** (depth + 1) - 1;
  let nodes = nodesAt(deepest);
  for (let depth = deepest; depth >= 4; depth -= 4) nodes += 2 ** (deepest - depth) * nodesAt(depth);
  return { args: ['trees', String(deepest)], operations: nodes, answer: nodes };
}

export function arrays(count: number): CWorkload {
  return growing('arrays', count, 40, 13, (size) => (size >> 1) + 16);
}

export function strings(count: number): CWorkload {
  return growing('strings', count, 400, 8, (_, below) => 1 + below(32));
}

function growing(
  name: string,
  count: number,
  steps: number,
  doublings: number,
  added: (size: number, below: (limit: number) => number) => number,
): CWorkload {
  const below = randomOfC();
  const buffers = Array.from({ length: count }, () => ({ size: 0, limit: 0, lastByte: 0 }));
  let answer = 0;
  for (let step = 0; step < steps * count; step++) {
    const buffer = buffers[below(count)];
    if (buffer.size === 0) buffer.limit = 64 << below(doublings);
    else answer += buffer.lastByte;
    buffer.size += added(buffer.size, below);
    buffer.lastByte = step % 256;
    if (buffer.size > buffer.limit) buffer.size = 0;
  }
  return { args: [name, String(count)], operations: steps * count, answer };
}
