import { PAGE_SIZE } from '../memory/page-source.js';
import type { Machine } from './machine.js';
import { SYS_brk } from '../linux/numbers.js';

const RESERVE = 2 ** 28;
/** A guest's `malloc` has less to spare, and its memory has to be cleared. */
const GUEST_RESERVE = 2 ** 24;

const pageEnd = (address: number): number => Math.ceil(address / PAGE_SIZE) * PAGE_SIZE;

/** The data segment must stay contiguous while the heap grows, so its addresses are reserved on first use. */
export function defineBrk({ syscalls, memory, pages, tracker }: Machine, underGuest: boolean): void {
  let start = 0;
  let current = 0;
  let reservedEnd = 0;
  /** From here to `reservedEnd`, every byte is still zero. */
  let dirtyEnd = 0;
  /** Up to here the room above the break is mapped and cleared, so that raising the break is all there is to do. */
  let readyEnd = 0;

  function reserve(): void {
    let size = Math.min(pages.maxBytes / 4, underGuest ? GUEST_RESERVE : RESERVE);
    while ((start = pages.allocZeroed(size)) === 0) {
      if (size === PAGE_SIZE) return;
      size = pageEnd(size / 2);
    }
    current = dirtyEnd = start;
    reservedEnd = start + size;
    pages.setMapped(start, size, false);
    pages.onPressure((exhausted) => {
      // One page stays, as something to extend.
      const kept = Math.max(pageEnd(current), start + PAGE_SIZE);
      if (!exhausted || kept === reservedEnd) return;
      pages.free(kept, reservedEnd - kept);
      reservedEnd = kept;
    });
  }

  function brk(wanted: number): number {
    if (wanted >= readyEnd) return move(wanted);
    if (wanted >= current) current = wanted;
    return wanted < current && wanted !== 0 ? move(wanted) : current;
  }

  function move(wanted: number): number {
    if (start === 0) reserve();
    if (start === 0 || wanted < start) return current;
    const end = pageEnd(wanted);
    if (end > reservedEnd) {
      if (end - start > pages.maxBytes || !pages.extend(reservedEnd, end - reservedEnd)) return current;
      reservedEnd = dirtyEnd = end;
    }
    const oldEnd = pageEnd(current);
    pages.setMapped(Math.min(end, oldEnd), Math.abs(end - oldEnd), end > oldEnd);
    // Checked mode must hear of every step.
    readyEnd = wanted > current && tracker.redZone === 0 ? end : wanted;
    const reusedEnd = Math.min(end > oldEnd ? end : readyEnd, dirtyEnd);
    if (reusedEnd > current) {
      // Checked mode may still be guarding the blocks of an allocator that had this room before.
      tracker.uncarve(current, reusedEnd - current);
      memory.fill(current, 0, reusedEnd - current);
    }
    dirtyEnd = Math.max(dirtyEnd, end);
    return (current = wanted);
  }

  syscalls.moveBreak = brk;
  syscalls.define(SYS_brk, 'brk ptr', brk, 'ptr');
}
