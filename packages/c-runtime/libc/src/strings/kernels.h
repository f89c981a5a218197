/*
 * The string functions stand on the platform's byte kernels, which are another WebAssembly module on the same memory.
 * A call to it costs about as much as a short string does, so each function first tries a block of 16 bytes itself.
 */
#pragma once
#include "internal.h"
#include <stdint.h>
#include <string.h>
#include <strings.h>

#define KERNEL(name) IMPORT("undercroft:kernels", name)

KERNEL(strlen) size_t __kernel_strlen(const char *);
KERNEL(strchrnul) char *__kernel_strchrnul(const char *, int);
KERNEL(memchr) void *__kernel_memchr(const void *, int, size_t);
KERNEL(memrchr) void *__kernel_memrchr(const void *, int, size_t);
KERNEL(strstr) char *__kernel_strstr(const char *, const char *);
KERNEL(memmem) void *__kernel_memmem(const void *, size_t, const void *, size_t);
KERNEL(memcmp) int __kernel_memcmp(const void *, const void *, size_t);
KERNEL(strncmp) int __kernel_strncmp(const char *, const char *, size_t);
KERNEL(strncasecmp) int __kernel_strncasecmp(const char *, const char *, size_t);
KERNEL(strspn) size_t __kernel_strspn(const char *, const char *set, void *slots);
KERNEL(strcspn) size_t __kernel_strcspn(const char *, const char *set, void *slots);
KERNEL(strtok_r) char *__kernel_strtok_r(char *, const char *set, char **rest, void *slots);

#define SIMD __attribute__((target("simd128")))
#define INLINE static inline __attribute__((always_inline)) SIMD

/* Up to SHORT bytes of a known size are done here, block by block. */
enum { BLOCK = 16, SHORT = 4 * BLOCK };
typedef signed char block __attribute__((vector_size(BLOCK), aligned(1), may_alias));

/* Memory comes in pages of 64 KiB, so a block that stays in the page of its first byte can be read. */
INLINE int has_block(const void *start) { return ((uintptr_t)start & 0xffff) <= 0x10000 - BLOCK; }

INLINE block block_at(const void *start) { return *(const block *)start; }

/* A mask has a bit for each byte of a block. */
INLINE unsigned mask_of(block lanes) { return __builtin_wasm_bitmask_i8x16(lanes); }
INLINE unsigned first_bits(size_t count) { return (1u << (count < BLOCK ? count : BLOCK)) - 1; }
INLINE unsigned lowest(unsigned mask) { return __builtin_ctz(mask); }
INLINE unsigned highest(unsigned mask) { return 31 - __builtin_clz(mask); }

/* The mask of the bytes at `start` that equal `byte`. Near the end of a page it is 0, as if none did. */
INLINE unsigned matches(const void *start, int byte) {
  return has_block(start) ? mask_of(block_at(start) == (signed char)byte) : 0;
}

/* The bits of a mask up to its lowest set one, with that one. */
INLINE unsigned through_lowest(unsigned mask) { return mask ^ (mask - 1); }

/* The first `byte`, or the terminator. */
INLINE char *find_or_end(const char *text, int byte) {
  unsigned stops = has_block(text) ? mask_of((block_at(text) == (signed char)byte) | (block_at(text) == 0)) : 0;
  return stops ? (char *)text + lowest(stops) : __kernel_strchrnul(text, byte);
}
