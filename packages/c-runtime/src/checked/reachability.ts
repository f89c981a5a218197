import type { Checker, LiveBlock, Platform, Ptr } from '@undercroft/platform-x86';

interface Node {
  readonly block: LiveBlock;
  readonly end: Ptr;
  /** The block that this one was cut out of. */
  readonly parent: Node | undefined;
  reached: boolean;
}

/**
 * The live blocks that no chain of pointers leads to. The roots are all the memory from `start` up that may be read
 * and is in no such block: the stack, static data and the libraries' own state. A pointer into a block counts.
 */
export function unreachableBlocks(platform: Platform, start: Ptr): LiveBlock[] {
  const blocks = platform.leaks();
  if (blocks.length === 0) return [];
  const nodes = nest(blocks);
  const words = new Uint32Array(platform.memory.wasm.buffer);
  const shadow = new Uint8Array((platform.checker as Checker).shadow.buffer);
  const pending: Node[] = [];

  function scan(from: Ptr, to: Ptr): void {
    for (let at = Math.ceil(from / 4) * 4; at + 4 <= to; at += 4) {
      const target = words[at >>> 2];
      if (target < nodes[0].block.address || (shadow[at >>> 3] >> (at & 7)) & 1) continue;
      for (let node = lastStartingBy(nodes, target); node; node = node.parent) {
        if (node.reached || target >= node.end) continue;
        node.reached = true;
        pending.push(node);
      }
    }
  }

  for (const { block, end } of nodes) {
    scan(start, block.address);
    start = Math.max(start, end);
  }
  scan(start, words.byteLength);
  for (let node; (node = pending.pop());) scan(node.block.address, node.end);
  const lost = new Set(nodes.filter(({ reached }) => !reached).map(({ block }) => block));
  return blocks.filter((block) => lost.has(block));
}

/** The blocks in the order of their addresses. */
function nest(blocks: readonly LiveBlock[]): Node[] {
  let last: Node | undefined;
  return blocks
    .toSorted((a, b) => a.address - b.address || b.size - a.size)
    .map((block) => {
      while (last && last.end <= block.address) last = last.parent;
      return (last = { block, end: block.address + Math.max(block.size, 1), parent: last, reached: false });
    });
}

function lastStartingBy(nodes: readonly Node[], address: Ptr): Node | undefined {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (nodes[middle].block.address <= address) low = middle + 1;
    else high = middle;
  }
  return nodes[low - 1];
}
