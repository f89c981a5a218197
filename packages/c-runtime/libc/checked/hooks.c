/*
 * The fast path of checked loads and stores. It is a module of its own, whose memory is the platform's shadow:
 * a bit for each byte of the program's memory, set where access is forbidden.
 */
typedef unsigned u32;
typedef u32 __attribute__((aligned(1))) unaligned_u32;

#define EXPORT(name) __attribute__((export_name(#name)))

/* Has the platform look again, and throw the report. */
__attribute__((import_name("refuse"))) void refuse(u32 address, u32 size, int writing);

/* Whether any of `size` bytes, 24 at most, is forbidden. What lies beyond the shadow is allowed. */
static inline int forbidden(u32 address, u32 size) {
  u32 at = address >> 3;
  if ((at + 3) >> 16 >= __builtin_wasm_memory_size(0)) return 0;
  return *(unaligned_u32 *)at >> (address & 7) & ((1u << size) - 1);
}

#define HOOK(name, size, writing)                                                                      \
  EXPORT(__asan_##name##size) void name##size(u32 address) {                                           \
    if (__builtin_expect(address < LOWEST_ADDRESS || forbidden(address, size), 0)) refuse(address, size, writing); \
  }
#define HOOKS(size) HOOK(load, size, 0) HOOK(store, size, 1)

HOOKS(1) HOOKS(2) HOOKS(4) HOOKS(8) HOOKS(16)

EXPORT(__undercroft_check) void check(u32 address, u32 size, int writing) {
  if (size == 0) return;
  u32 done = 0;
  int bad = address < LOWEST_ADDRESS || address + size - 1 < address;
  for (; !bad && size - done > 24; done += 24) bad = forbidden(address + done, 24);
  if (bad || forbidden(address + done, size - done)) refuse(address, size, writing);
}

EXPORT(__asan_loadN) void load(u32 address, u32 size) { check(address, size, 0); }
EXPORT(__asan_storeN) void store(u32 address, u32 size) { check(address, size, 1); }

/* The rest marks the red zones between variables. The stack and static data are the program's, not the platform's. */
static inline void fill(u32 at, u32 count, unsigned char bits) {
  while (count--) *(volatile unsigned char *)at++ = bits;
}

/* AddressSanitizer's shadow also has a byte for each eight: how many of them may be used, or a kind of red zone. */
#define SET(code, bits) \
  EXPORT(__asan_set_shadow_##code) void set_##code(u32 at, u32 count) { fill(at, count, bits); }
#define SET_PART(usable) SET(0##usable, 255 << usable & 255)

SET(00, 0) SET(f1, 255) SET(f2, 255) SET(f3, 255) SET(f5, 255) SET(f8, 255)
SET_PART(1) SET_PART(2) SET_PART(3) SET_PART(4) SET_PART(5) SET_PART(6) SET_PART(7)

/* `end` is a multiple of 8. */
EXPORT(__undercroft_forbid) void forbid(u32 start, u32 end) {
  fill(start >> 3, (end >> 3) - (start >> 3), 255);
  fill(start >> 3, 1, 255 << (start & 7));
}

/* An array of variable length has 32 bytes before it, and after it the padding to a multiple of 32 and 32 more. */
EXPORT(__asan_alloca_poison) void guard_array(u32 address, u32 size) {
  forbid(address - 32, address);
  forbid(address + size, ((address + size + 31) & ~31u) + 32);
}

EXPORT(__asan_allocas_unpoison) void release_stack(u32 top, u32 bottom) {
  if (top > 0 && top < bottom) __builtin_memset((void *)(top >> 3), 0, (bottom >> 3) - (top >> 3));
}
