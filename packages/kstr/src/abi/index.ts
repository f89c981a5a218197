import * as core from '@undercroft/kcore';
import { abi as kcoreAbi, enumOf } from '@undercroft/kcore/abi';
import { abi as kmemAbi } from '@undercroft/kmem/abi';
import { struct } from '@undercroft/platform-x86';
import { cStruct, defineAbi } from '@undercroft/platform-x86/abi';
import * as buffer from '../buffer.js';
import * as chain from '../chain.js';
import { kstr } from '../plugin.js';
import { BINARY } from './c-face.generated.js';

/** C passes a copy, in which a measured length would be lost. As a pointer, the text is read only as far as needed. */
function lazily(text: core.kstr): core.StoredText {
  return text.size === 0 ? text.ptr.ref : text;
}

/** The C face of kstr. */
export const abi = defineAbi({
  plugin: kstr,
  requires: [kmemAbi],
  hot: { binary: BINARY },
  headers: {
    'k/str.h': [
      '#include <k/mem.h>',
      enumOf('kscond', core),
      enumOf('ksalloc', buffer),
      enumOf('kschain_kind', chain),
      'typedef ksraw pstr',
      '#define pstr ksraw',
      cStruct(
        'ksbuf',
        buffer.ksbufLayout,
        // The manual's example fills `buf` with the address of an array, and `strat` with a `kmkind`.
        'union { sz size; sz sz; }; union { void *array; char *buf; }; union { int strategy; ksalloc strat; }; ' +
          'kmkind rule; kmcell *where; sz len; kscond cond; kmptr mem',
      ),
      'typedef ksbuf kmbuf',
      '#define kmbuf ksbuf',
      cStruct(
        'kschain',
        chain.kschainLayout,
        'kschain_kind kind; kmkind rule; pstr *ptrs; sz ptrc; union { sz size; sz sz; }; ' +
          'kmcell *where; pstr *last; kmptr mem',
      ),
      cStruct('ksint', struct('wasm32', { cond: 'u32', value: 'i64' }), 'kscond cond; s64 value'),
      cStruct('ksuint', struct('wasm32', { cond: 'u32', value: 'u64' }), 'kscond cond; u64 value'),

      'kstr kswrap(const char *text)',
      'kstr ksref(kmptr object)',
      'kstr ksdup(kstr text, kmkind kind, kmcell *where)',
      'sz kslen(kstr text)',
      'sz ksmeasure(kstr *text)',
      'kstr ksslice(kstr text, sz start, sz end)',
      'kstr kstrim(kstr text, const char *set)',
      'ksraw kstoraw(kstr text)',

      'int kscmp(kstr a, kstr b)',
      'long ksfind(kstr text, kstr needle, sz from)',
      'long ksfindc(kstr text, int byte, sz from)',
      'long ksfindlastc(kstr text, int byte)',
      'sz kscount(kstr text, kstr needle)',
      'sz kscountc(kstr text, int byte)',

      'char *kscomp(sz count, kstr chain[], ksbuf *buffer)',
      'char *kscompc(sz count, const kstr chain[], ksbuf *buffer)',
      'kscond kscopy(ksbuf *buffer, kstr text)',
      'kscond ksappend(ksbuf *buffer, kstr text)',
      'void ksbuffree(ksbuf *buffer)',

      'kscond kschainadd(kschain *chain, kstr text)',
      'kscond kschainpop(kschain *chain)',
      'sz kschainlen(kschain *chain)',
      'void kschainfree(kschain *chain)',
      'kscond kssplit(kstr text, kstr separator, kschain *chain)',
      'kscond kswords(kstr text, const char *set, kschain *chain)',
      'char *ksjoin(kschain *chain, kstr separator, ksbuf *buffer)',

      'ksint kstoint(kstr text, int base)',
      'ksuint kstouint(kstr text, int base)',
      'kscond ksfromint(ksbuf *buffer, s64 value, int base)',
      'kscond ksfromuint(ksbuf *buffer, u64 value, int base)',

      '#ifndef KFclean',
      '#define Kstr(literal) { .size = sizeof("" literal) - 1, .text = (literal) }',
      '#define kstr(text) kswrap(text)',
      '#endif',
    ],
  },
  // The rewriting of `{ size, pointer }` is kcore's, whose header declares the struct. A second pass changes nothing.
  preprocess: (source, included) => kcoreAbi.preprocess?.(source, included) ?? source,
  adapters: {
    kscmp:
      ({ api }) =>
      (a: core.kstr, b: core.kstr) =>
        api.kscmp(lazily(a), lazily(b)),
    ksfind:
      ({ api }) =>
      (text: core.kstr, needle: core.kstr, from: number) =>
        api.ksfind(lazily(text), needle, from),
    ksfindc:
      ({ api }) =>
      (text: core.kstr, byte: number, from: number) =>
        api.ksfindc(lazily(text), byte, from),
    ksslice:
      ({ api }) =>
      (text: core.kstr, start: number, end: number) =>
        api.ksslice(lazily(text), start, end),
  },
});
