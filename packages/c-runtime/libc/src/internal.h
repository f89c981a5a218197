/* What the files of libc's bottom half share. */
#pragma once
#include <errno.h>
#include <linux-abi/syscall.h>
#include <stddef.h>

#define IMPORT(module, name) __attribute__((import_module(module), import_name(#name)))
#define EXPORT(name) __attribute__((export_name("undercroft." #name)))

/* The program's own definition, if it has one, serves libc too. Other names of the program's are kept apart. */
#define WEAK __attribute__((weak))

/* A second name for a function of this file. */
#define ALIAS(function, name) extern __typeof(function) name __attribute__((alias(#function)))

/* Stands in front of a function of wasi-libc: the program's calls come here, and this one can call the original. */
#define REPLACED(name) __undercroft_##name

/* The same, for code in the old dialect only. */
#define OLD(name) __undercroft_##name

/* Calls a function of any type with one argument. Old code's handlers take and give what they please. */
IMPORT("undercroft", call) void __call_loosely(void (*)(), int);

/* The one road to the platform. It gives a result, or a negated errno. */
IMPORT("undercroft", systemCall) long __system_call(int number, long, long, long, long, long, long);

/* The same road. Importing it under this name has the posix plugin installed, which most programs do without. */
IMPORT("undercroft:posix", systemCall) long __posix_system_call(int number, long, long, long, long, long, long);

/* The one place where a failed call sets errno. A pointer above 2 GiB is a result. */
static inline long unwrap(long result) {
  if ((unsigned long)result < -4095UL) return result;
  errno = -result;
  return -1;
}

static inline long fail(int error) { return unwrap(-error); }

#define SIX_WORDS(a, b, c, d, e, f, ...) (long)(a), (long)(b), (long)(c), (long)(d), (long)(e), (long)(f)

/* RAW_SYSCALL leaves errno alone, and gives a negated one. The other two give -1 and set it. */
#define RAW_SYSCALL(number, ...) __system_call(number, SIX_WORDS(__VA_ARGS__, 0, 0, 0, 0, 0, 0))
#define SYSCALL(number, ...) unwrap(RAW_SYSCALL(number, __VA_ARGS__))
#define POSIX_SYSCALL(number, ...) unwrap(__posix_system_call(number, SIX_WORDS(__VA_ARGS__, 0, 0, 0, 0, 0, 0)))

/* A 64-bit argument is two words. */
#define LOW(value) (long)(value)
#define HIGH(value) (long)((long long)(value) >> 32)

/* The argument of a variadic function that follows `last`. */
#define NEXT_ARGUMENT(last, type)                \
  ({                                             \
    __builtin_va_list rest;                      \
    __builtin_va_start(rest, last);              \
    type value = __builtin_va_arg(rest, type);   \
    __builtin_va_end(rest);                      \
    value;                                       \
  })
