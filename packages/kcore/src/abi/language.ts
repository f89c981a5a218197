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
  '#define KAformat(control, first) KA(__format__(__printf__, control, first))',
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
  '/* kmem completes it. */ struct kmcell;',
  cStruct('kmptr', structs.kmptrLayout, 'kmkind kind; void *ref; struct kmcell *cell'),
  cStruct('kstr', structs.kstrLayout, 'sz size; kmptr ptr'),
  cStruct('ksraw', structs.ksrawLayout, 'sz size; char *ptr'),
];
