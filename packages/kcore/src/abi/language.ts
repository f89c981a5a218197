// The headers that hold no function.
import { constants, cStruct, type Declaration } from '@undercroft/platform-x86/abi';
import { ktarget } from '../atoms.js';
import { kcliConditions } from '../conditions/kcli.js';
import { kglobal_module_offset } from '../conditions/kcond.js';
import { kioConditions } from '../conditions/kio.js';
import { kmemConditions } from '../conditions/kmem.js';
import { kstrConditions } from '../conditions/kstr.js';
import * as statuses from '../kbad.js';
import * as structs from '../structs.js';
import { enumOf } from './enums.js';

export const typeHeader: readonly Declaration[] = [
  'typedef unsigned char u8',
  'typedef signed char s8',
  'typedef unsigned short u16',
  'typedef signed short s16',
  'typedef unsigned int u32',
  'typedef signed int s32',
  'typedef unsigned long long u64',
  'typedef signed long long s64',
  'typedef __uint128_t u128',
  'typedef __int128_t s128',
  'typedef u32 word',
  'typedef s32 sword',
  'typedef unsigned long sz',
  'typedef u8 stat',
  'typedef int kcond',
];

export const defHeader: readonly Declaration[] = [
  '#include <stdbool.h>',
  '#define yes true',
  '#define no false',
  '#define null ((void *)0)',
  '#ifndef noreturn',
  '#define noreturn _Noreturn',
  '#endif',
  constants({ KFenv_posix: 1, KVos: ktarget.os, KVarch: ktarget.arch, KVbits: ktarget.bits }),
  '#ifndef KFclean',
  '#define KA(...) __attribute__((__VA_ARGS__))',
  '#define KApure KA(__const__)',
  '#define KAnoreturn KA(__noreturn__)',
  '#define KAunused KA(__unused__)',
  '#define KAinline KA(__always_inline__)',
  '#define KAflatten KA(__flatten__)',
  // With no arguments, the format is the first parameter.
  '#define KAformat(...) Kinternal_format(__VA_ARGS__ __VA_OPT__(,) 1, 2, 0)',
  '#define Kinternal_format(control, first, ...) KA(__format__(__printf__, control, first))',
  '#endif',
];

export const magicHeader: readonly Declaration[] = [enumOf('kbad', statuses)];

/** The first code of each module. */
export const groupsHeader: readonly Declaration[] = [
  constants({
    kglobal_module_offset,
    ...Object.fromEntries(
      [kmemConditions, kstrConditions, kioConditions, kcliConditions].map(({ prefix, id = 0 }) => [
        `${prefix}_id`,
        id * kglobal_module_offset,
      ]),
    ),
  }),
];

/** What `kenv` shares with kmem and kstr. */
export const structsHeader: readonly Declaration[] = [
  '#include <k/def.h>',
  '#include <k/type.h>',
  '#include <k/internal.egroup.h>',
  enumOf('kmkind', structs),
  '#define kmptr_kind kmkind',
  '#define kmcell_kind kmkind',
  '#define kmptr_kind_static kmkind_none',
  '/* kmem completes it. */ struct kmcell;',
  cStruct('kmptr', structs.kmptrLayout, 'kmkind kind; void *ref; struct kmcell *cell'),
  // Both have a `text`, so that one `Kstr` initialises either. `sz` is the earlier name of `size`.
  cStruct(
    'kstr',
    structs.kstrLayout,
    'union { sz size; sz sz; }; union { kmptr ptr; struct { kmkind kind; const char *text; }; }',
  ),
  cStruct('ksraw', structs.ksrawLayout, 'union { sz size; sz sz; }; union { char *ptr; const char *text; }'),
];
