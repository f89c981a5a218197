/*
 * The fast path of checked loads and stores. It is a module of its own, whose memory is the platform's shadow:
 * a bit for each byte of the program's memory, set where access is forbidden.
 */
typedef unsigned u32;
typedef u32 __attribute__((aligned(1))) unaligned_u32;

enum { LOWEST_ADDRESS = 1024 };

/* Has the platform look again, and throw the report. */
__attribute__((import_name("refuse"))) void refuse(u32 address, u32 size, int writing);

/* Whether any of `size` bytes, 24 at most, is forbidden. What lies beyond the shadow is allowed. */
static inline int forbidden(u32 address, u32 size) {
  u32 at = address >> 3;
  if ((at + 3) >> 16 >= __builtin_wasm_memory_size(0)) return 0;
  return *(unaligned_u32 *)at >> (address & 7) & ((1u << size) - 1);
}

#define HOOK(name, size, writing)                                                               \
  __attribute__((export_name("__sanitizer_cov_" #name #size))) void name##size(u32 address) {   \
    if (__builtin_expect(address < LOWEST_ADDRESS || forbidden(address, size), 0))              \
      refuse(address, size, writing);                                                           \
  }
#define HOOKS(size) HOOK(load, size, 0) HOOK(store, size, 1)

HOOKS(1) HOOKS(2) HOOKS(4) HOOKS(8) HOOKS(16)

__attribute__((export_name("__undercroft_check"))) void check(u32 address, u32 size, int writing) {
  int bad = size > 0 && (address < LOWEST_ADDRESS || address + size < address);
  u32 done = 0;
  for (; !bad && size - done > 24; done += 24) bad = forbidden(address + done, 24);
  if (bad || forbidden(address + done, size - done)) refuse(address, size, writing);
}
