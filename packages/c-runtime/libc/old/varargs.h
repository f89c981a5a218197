/* Variable arguments from before <stdarg.h>: up to 12 integers and pointers, as ordinary parameters. */
#pragma once

typedef __builtin_va_list va_list;

#define va_alist __a0, __a1, __a2, __a3, __a4, __a5, __a6, __a7, __a8, __a9, __a10, __a11
#define va_dcl int va_alist;
#define va_start(list) \
  (list = __builtin_memcpy(__builtin_alloca(12 * sizeof(int)), __extension__(int[]){va_alist}, 12 * sizeof(int)))
#define va_arg(list, type) __builtin_va_arg(list, type)
#define va_end(list) ((void)0)
