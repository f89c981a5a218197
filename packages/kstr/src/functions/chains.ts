import { asStoredText, kscond_ok, type StoredText, type Text, textSize, textStart } from '@undercroft/kcore';
import { asStr, byteKernels, type Platform, type Ptr, type Str } from '@undercroft/platform-x86';
import type { StringChain } from '../chain.js';
import { asAnyText, sizeOf } from '../pieces.js';
import type { kscond } from '../storage.js';
import type { BufferArgument, ChainArgument, StructAccess } from './arguments.js';
import { search } from './search.js';

/** Filling and joining a `kschain`. A call that fails leaves the chain with the pieces that it had. */
export interface ChainFunctions {
  /** Adds a piece at the end, without copying it. */
  kschainadd(chain: ChainArgument, text: StoredText): kscond;
  /** Removes the last piece. */
  kschainpop(chain: ChainArgument): kscond;
  /** The bytes in all the pieces together. */
  kschainlen(chain: ChainArgument): number;
  /** Frees what the chain allocated, and leaves it empty and usable. */
  kschainfree(chain: ChainArgument): void;
  /** Adds the pieces between occurrences of `separator`, empty ones included. An empty separator never occurs. */
  kssplit(text: StoredText, separator: Text, chain: ChainArgument): kscond;
  /** Adds the words: the runs of bytes that are not in `set`. */
  kswords(text: StoredText, set: Str, chain: ChainArgument): kscond;
  /** Replaces the buffer's text with the pieces, `separator` between them, and returns its address, or NULL. */
  ksjoin(chain: ChainArgument, separator: Text, buffer: BufferArgument): Ptr;
}

export function chainFunctions(platform: Platform, { withBuffer, withChain }: StructAccess): ChainFunctions {
  const kernels = platform.use(byteKernels);

  function split(chain: StringChain, at: Ptr, end: Ptr, separator: Text): kscond {
    const gap = sizeOf(kernels, separator);
    for (;;) {
      const size = gap === 0 ? -1 : search(kernels, at, end - at, separator, gap);
      const cond = chain.pushRange(at, size < 0 ? end - at : size);
      if (size < 0 || cond !== kscond_ok) return cond;
      at += size + gap;
    }
  }

  function words(chain: StringChain, at: Ptr, end: Ptr, set: Str): kscond {
    while (at < end) {
      // Most words follow a single separator, and so need only this one scan.
      const size = kernels.span(at, end - at, set, false);
      const cond = size === 0 ? kscond_ok : chain.pushRange(at, size);
      if (cond !== kscond_ok) return cond;
      at += size === 0 ? kernels.span(at, end - at, set, true) : size + 1;
    }
    return kscond_ok;
  }

  function cutting<By>(cut: (chain: StringChain, at: Ptr, end: Ptr, by: By) => kscond, check: (by: By) => By) {
    return (text: StoredText, by: By, target: ChainArgument): kscond =>
      withChain(target, (chain) => {
        text = asStoredText(text, 'text');
        const start = textStart(text);
        const before = chain.ptrc;
        const cond = cut(chain, start, start + textSize(kernels, text), check(by));
        if (cond !== kscond_ok) chain.truncate(before);
        return cond;
      });
  }

  return {
    kschainadd: (target, text) => withChain(target, (chain) => chain.push(text)),
    kschainpop: (target) => withChain(target, (chain) => chain.pop()),
    kschainlen: (target) => withChain(target, (chain) => chain.byteLength()),
    kschainfree: (target) => withChain(target, (chain) => chain[Symbol.dispose]()),
    kssplit: cutting(split, (separator) => asAnyText(separator, 'separator')),
    kswords: cutting(words, (set) => asStr(set, 'set')),
    ksjoin: (source, separator, target) =>
      withChain(source, (chain) =>
        withBuffer(target, (buffer) => (chain.join(buffer, separator) === kscond_ok ? buffer.buf : 0)),
      ),
  };
}
