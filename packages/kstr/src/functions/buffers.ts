import { kscond_ok, kstrLayout, type Text } from '@undercroft/kcore';
import { byteKernels, checkSize, type Platform, type Ptr, wrongType } from '@undercroft/platform-x86';
import { asAnyText, sizeOf, startOf, storeText } from '../pieces.js';
import type { kscond } from '../storage.js';
import type { BufferArgument, StructAccess } from './arguments.js';

/** The pieces for `kscomp`: the address of an array of `kstr`, or a JavaScript array of texts. */
export type Pieces = Ptr | readonly Text[];

/** Filling a `ksbuf`. Text that does not fit is not written at all, and the buffer's `cond` says why. */
export interface BufferFunctions {
  /**
   * Replaces the buffer's text with `count` pieces, and returns its address, or NULL.
   * It stores the lengths that it measures in `chain`. A `count` of 0 means up to a piece that is NULL.
   */
  kscomp(count: number, chain: Pieces, buffer: BufferArgument): Ptr;
  /** Like `kscomp`, but leaves `chain` untouched. */
  kscompc(count: number, chain: Pieces, buffer: BufferArgument): Ptr;
  /** Replaces the buffer's text. */
  kscopy(buffer: BufferArgument, text: Text): kscond;
  /** Adds to the buffer's text, in amortised constant time for each byte. */
  ksappend(buffer: BufferArgument, text: Text): kscond;
  /** Frees what the buffer allocated, and leaves it empty and usable. */
  ksbuffree(buffer: BufferArgument): void;
}

export function bufferFunctions(platform: Platform, { withBuffer }: StructAccess): BufferFunctions {
  const { memory } = platform;
  const kernels = platform.use(byteKernels);

  /** The pieces as texts that may be measured: the caller's own only if lengths are to be stored in them. */
  function gather(count: number, chain: Pieces, store: boolean): Text[] {
    checkSize(count, 'count');
    if (!Number.isFinite(chain) && !Array.isArray(chain) && !(chain instanceof Uint32Array)) {
      throw wrongType('chain', 'an array of texts, or the address of an array of kstr', chain);
    }
    if (chain === 0 && count === 0) return [];
    const inMemory = typeof chain === 'number';
    if (!inMemory && count > chain.length)
      throw new RangeError(`count is ${count}, but there are ${chain.length} pieces`);
    const pieces: Text[] = [];
    for (let i = 0; i < (count || (inMemory ? Infinity : chain.length)); i++) {
      const piece = inMemory
        ? kstrLayout.read(memory, chain + i * kstrLayout.size)
        : asAnyText(chain[i], 'each piece of chain');
      if (count === 0 && typeof piece !== 'string' && startOf(piece) === 0) break;
      pieces.push(typeof piece === 'object' && !store ? { size: piece.size, ptr: startOf(piece) } : piece);
    }
    return pieces;
  }

  function compose(count: number, chain: Pieces, target: BufferArgument, store: boolean): Ptr {
    if (chain === null) chain = 0;
    const pieces = gather(count, chain, store);
    const sizes = pieces.map((piece) => sizeOf(kernels, piece));
    if (store && typeof chain === 'number')
      sizes.forEach((size, i) => memory.setU32(chain + i * kstrLayout.size, size));
    const total = sizes.reduce((sum, size) => sum + size, 0);
    return withBuffer(target, (buffer) => {
      const readsItself = pieces.some(
        (piece, i) => typeof piece !== 'string' && buffer.overlaps(startOf(piece), sizes[i]),
      );
      const cond = buffer.compose(total, readsItself, (to) => {
        for (let i = 0; i < pieces.length; to += sizes[i++]) storeText(platform, to, pieces[i], sizes[i]);
      });
      return cond === kscond_ok ? buffer.buf : 0;
    });
  }

  return {
    kscomp: (count, chain, buffer) => compose(count, chain, buffer, true),
    kscompc: (count, chain, buffer) => compose(count, chain, buffer, false),
    kscopy: (target, text) => withBuffer(target, (buffer) => buffer.assign(text)),
    ksappend: (target, text) => withBuffer(target, (buffer) => buffer.append(text)),
    ksbuffree: (target) => withBuffer(target, (buffer) => buffer[Symbol.dispose]()),
  };
}
