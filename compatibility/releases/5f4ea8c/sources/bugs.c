/* What a checked program reports, and what it must let pass. */
#include "scenario.h"
#include <setjmp.h>
#include <stdlib.h>

typedef char Vector __attribute__((vector_size(16)));
typedef struct __attribute__((packed)) { unsigned bits : 24; } Odd;
#define TOUCH(type, at) (*(volatile type *)(at) = *(volatile type *)(at))

static volatile int five = 5;
static char table[5];
static jmp_buf top;

static void leave(void) {
  char a[1], b[2], c[3], d[4], e[5], f[6], g[7], large[500];
  sprintf(large, "%p%p%p%p%p%p%p", a, b, c, d, e, f, g);
  longjmp(top, 1);
}

static void clean(void) {
  char *block = calloc(1, 32), sized[five];
  TOUCH(char, block), TOUCH(short, block), TOUCH(int, block), TOUCH(long long, block), TOUCH(Vector, block);
  ((Odd *)(block + 1))->bits++;
  *(volatile long double *)block = *(volatile long double *)block;
  struct __attribute__((packed)) { char first; volatile int unaligned; } *packed = (void *)block;
  packed->unaligned++;
  puts(strcpy(sized, "fits"));
  free(block);
  if (!setjmp(top)) leave();
}

static void past_block(void) {
  char *block = malloc(5);
  block[five] = 0;
}

static void after_free(void) {
  int *block = malloc(8);
  free(block);
  printf("%d", *block);
}

static void past_local(void) {
  char name[5];
  strcpy(name, five ? "hello" : "");
}

static void past_static(void) { table[five] = 0; }
static void through_null(void) { *(volatile int *)(five - 5) = 0; }

static void twice_freed(void) {
  void *block = malloc(8);
  free(block);
  free(block);
}

static void leaks(void) { strdup("lost"); }

int main(int argc, char **argv) {
  SCENARIO(clean); SCENARIO(past_block); SCENARIO(after_free); SCENARIO(past_local); SCENARIO(past_static);
  SCENARIO(through_null); SCENARIO(twice_freed); SCENARIO(leaks);
  return 2;
}
