import * as core from '@undercroft/kcore';
import { abi as kcoreAbi, enumOf } from '@undercroft/kcore/abi';
import { struct } from '@undercroft/platform-x86';
import { cStruct, defineAbi } from '@undercroft/platform-x86/abi';
import type { Destructor } from '../allocators/ref.js';
import { kmcellLayout } from '../kmcell.js';
import { kmem } from '../plugin.js';

/** `kmheapa` was at first `kmcond kmheapa(void **, sz)`. The number of arguments tells the two apart. */
const EARLIER_KMHEAPA = [
  '/* The earlier kmheapa. */ static __inline__ kmcond Kinternal_heapa(void *out, sz size) ' +
    '{ kmres result = kmheapa(size); *(void **)out = result.raw; return result.cond; }',
  '#define Kinternal_third(a, b, c, ...) c',
  '#define kmheapa(...) Kinternal_third(__VA_ARGS__, Kinternal_heapa, kmheapa, 0)(__VA_ARGS__)',
];

/** The C face of kmem. */
export const abi = defineAbi({
  plugin: kmem,
  requires: [kcoreAbi],
  headers: {
    'k/mem.h': [
      '#include <k/core.h>',
      enumOf('kmcond', core),
      cStruct('kmcell', kmcellLayout, 'kmkind kind; sz size; bool shred'),
      'typedef kmcell kmref',
      'typedef kmcell kmnode',
      'typedef kmcell kmpool',
      // So that `struct kmpool` and the others work too.
      ...['kmref', 'kmnode', 'kmpool'].map((name) => `#define ${name} kmcell`),
      cStruct(
        'kmres',
        struct('wasm32', { cond: 'u32', raw: 'ptr', ptr: core.kmptrLayout }),
        'kmcond cond; void *raw; kmptr ptr',
      ),
      'typedef void (*kmdestructor)(void *object)',

      'void *kmlini(void)',
      'kmres kmlina(sz size)',
      'kmcond kmlinf(void *mark)',

      'kmres kmheapa(sz size)',
      'kmres kmheapr(void *block, sz size)',
      'kmcond kmheapf(void *block)',
      ...EARLIER_KMHEAPA,

      'kmres kmpooli(sz cell_size, sz count)',
      'kmres kmpoollini(sz cell_size, sz count)',
      'kmres kmpoola(kmpool *pool)',
      'kmcond kmpoolf(kmpool *pool, void *object)',
      'kmcond kmpoold(kmpool *pool)',

      'kmres kmrefa(sz size, kmdestructor destructor)',
      'kmcond kmrefhold(kmptr object)',
      'kmcond kmreff(kmptr object)',
      'sz kmrefcount(kmptr object)',

      'kmres kmtreei(sz size)',
      'kmres kmtreea(kmptr parent, sz size)',
      'kmcond kmtreef(kmptr node)',
      'kmcond kmtreemove(kmptr node, kmptr parent)',
      'kmptr kmtreeparent(kmptr node)',

      'kmres kmnew(kmkind kind, kmcell *where, sz size)',
      'kmres kmresize(kmptr object, sz size)',
      'sz kmsize(kmptr object)',
      'kmcond kmfree(kmptr object)',
      'kmcond kmshred(kmptr object)',
      'kmcond kmtaint(kmptr *object)',
      'kmptr kmdup(kmptr object)',
      'kmcond kmozero(kmptr object)',
      'kmptr kmstat(void *ptr)',
      'void kmzero(void *ptr, sz size)',
      'void kmcopy(void *to, const void *from, sz size)',

      '#ifndef KFclean',
      '#define Kmsz(array) (sizeof(array) / sizeof((array)[0]))',
      '#endif',
    ],
  },
  adapters: {
    // C has no exceptions. Whatever unwinds a destructor, but for a `longjmp`, has ended the program.
    kmrefa({ api }) {
      let hasEnded = false;
      const guarded =
        (destructor: Destructor): Destructor =>
        (ptr) => {
          try {
            if (!hasEnded) destructor(ptr);
          } catch (thrown) {
            hasEnded = thrown instanceof Error;
            throw thrown;
          }
        };
      return (size: number, destructor: Destructor | null) => api.kmrefa(size, destructor && guarded(destructor));
    },
    // libk has no known way to release linear memory, so a program written for it must not be blamed for a leak.
    kmlina:
      ({ api, platform }) =>
      (size: number) => {
        const result = api.kmlina(size);
        platform.tracker.keep(result.raw);
        return result;
      },
  },
});
