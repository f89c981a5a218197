/* What the instrumented program calls to have red zones around its variables, and to copy structs. */
#include "internal.h"

void __undercroft_forbid(const char *start, const char *end);
void __asan_allocas_unpoison(const void *top, const void *bottom);

extern char __stack_high[];

/* See `src/ir/call-paths.ts`. */
unsigned long long __undercroft_call_path;

/* The compiler's record of a static variable. */
struct variable {
  const char *start;
  size_t size, size_with_red_zone;
  const char *name;
  long unused[4];
};

IMPORT("undercroft:checked", noteVariables) void __note_variables(const struct variable *, size_t count);

void __asan_register_globals(const struct variable *list, size_t count) {
  __note_variables(list, count);
  for (; count > 0; count--, list++) {
    __undercroft_forbid(list->start + list->size, list->start + list->size_with_red_zone);
  }
}

void __asan_unregister_globals(const struct variable *list, size_t count) {}

/* Called around a program's constructors, for a check of C++'s. */
void __asan_before_dynamic_init(const char *file) {}
void __asan_after_dynamic_init(void) {}

/* Frames that are left without a return cannot take their red zones away, so the stack loses all of them. */
EXPORT(unwinding) void __asan_handle_no_return(void) {
  char here = 0;
  __asan_allocas_unpoison(&here, __stack_high);
}

void *__asan_memcpy(void *to, const void *from, size_t size) { return memcpy(to, from, size); }
void *__asan_memmove(void *to, const void *from, size_t size) { return memmove(to, from, size); }
void *__asan_memset(void *to, int byte, size_t size) { return memset(to, byte, size); }
