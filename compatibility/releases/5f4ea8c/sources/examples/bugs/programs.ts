// Small programs with one memory bug each, for checked mode to find. With `mended`, each is correct.
// A `fault` comment marks the line that the report must name.
import { cportlib } from '@undercroft/cportlib';
import { type Platform, SYS_write } from '@undercroft/platform-x86';

export function forgetsTheTerminator(platform: Platform, mended: boolean): void {
  const copy = platform.heap.alloc(mended ? 6 : 5);
  platform.use(cportlib).cpystr(copy, 'hello'); // fault: overflow
  platform.heap.free(copy);
}

export function countsOneTooFar({ heap, memory }: Platform, mended: boolean): void {
  const squares = heap.calloc(10, 4);
  for (let i = 0; i < (mended ? 10 : 11); i++) memory.setI32(squares + i * 4, i * i); // fault: overflow
  heap.free(squares);
}

export function searchesBytesAsAString(platform: Platform, mended: boolean): void {
  const c = platform.use(cportlib);
  const bytes = platform.heap.allocBytes([1, 2, 3]);
  if (mended) c.memchr(bytes, 9, 3);
  else c.strchr(bytes, 9); // fault: overflow
  platform.heap.free(bytes);
}

export function writesMoreThanItHas(platform: Platform, mended: boolean): void {
  const line = platform.heap.allocString('hi\n');
  platform.syscall(SYS_write, 1, line, mended ? 3 : 80); // fault: overflow
  platform.heap.free(line);
}

export function followsAFreedLink({ heap, memory }: Platform, mended: boolean): void {
  let node = heap.calloc(1, 4);
  memory.setU32(node, heap.calloc(1, 4));
  while (node !== 0) {
    const next = memory.getU32(node);
    heap.free(node);
    node = mended ? next : memory.getU32(node); // fault: use-after-free
  }
}

export function keepsAPointerAcrossRealloc({ heap, memory }: Platform, mended: boolean): void {
  const before = heap.allocString('text');
  const after = heap.realloc(before, 6);
  memory.readString(mended ? after : before); // fault: use-after-free
  heap.free(after);
}

export function outlivesItsScope(platform: Platform, mended: boolean): void {
  using outer = platform.scratch();
  const cell = platform.scratch((inner) => (mended ? outer : inner).cell(7));
  platform.memory.getI32(cell); // fault: use-after-free
}

export function freesOnTwoPaths({ heap }: Platform, mended: boolean): void {
  const block = heap.alloc(8);
  if (!mended) heap.free(block);
  heap.free(block); // fault: double-free
}

export function freesATrimmedString(platform: Platform, mended: boolean): void {
  const text = platform.heap.allocString('  padded');
  const trimmed = text + platform.use(cportlib).strspn(text, ' ');
  platform.heap.free(mended ? text : trimmed); // fault: invalid-free
}

export function trustsASearch(platform: Platform, mended: boolean): void {
  using scratch = platform.scratch();
  const colon = platform.use(cportlib).strchr(scratch.string('no colon'), 0x3a);
  if (!mended || colon !== 0) platform.memory.setU8(colon, 0); // fault: null
}

export function replacesItsOnlyPointer({ heap }: Platform, mended: boolean): void {
  let name = heap.allocString('first'); // fault: leak
  if (mended) heap.free(name);
  name = heap.allocString('second');
  heap.free(name);
}
