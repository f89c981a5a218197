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
import { INITIALISER_MACROS } from './initialisers/rewrite.js';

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

/**
 * `KA(…)`. Its argument `noreturn` has become `_Noreturn` on the way in, which is no attribute, so each of the first
 * six arguments is pasted to a prefix: only that one then names a macro, which puts the attribute in second place.
 */
const GENERIC_ATTRIBUTE = [
  '#define Kinternal_is__Noreturn 0, __noreturn__',
  // Before C11, libc defines `_Noreturn` in turn, as a whole `__attribute__`.
  '#define Kinternal_is___attribute__(list) 0, __noreturn__',
  '#define Kinternal_second(a, b, ...) b',
  '#define Kinternal_pick(...) Kinternal_second(__VA_ARGS__)',
  '#define Kinternal_name(x) Kinternal_pick(Kinternal_is_##x, x, 0)',
  '#define Kinternal_attributes(a, b, c, d, e, f, ...) ' +
    `__attribute__((${[...'abcdef'].map((name) => `Kinternal_name(${name})`).join(', ')}, __VA_ARGS__))`,
  '#define KA(...) Kinternal_attributes(__VA_ARGS__, , , , , , )',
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
  ...GENERIC_ATTRIBUTE,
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
  // Our structs have unions for their earlier names, and more fields at the end. An initialiser that is complete for
  // the original would draw these two warnings, in the program's own lines.
  '#pragma clang diagnostic ignored "-Wmissing-braces"',
  '#pragma clang diagnostic ignored "-Wmissing-field-initializers"',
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
  cStruct('ksraw', structs.ksrawLayout, 'union { sz size; sz sz; }; union { const char *text; char *ptr; }'),
  ...INITIALISER_MACROS,
];
