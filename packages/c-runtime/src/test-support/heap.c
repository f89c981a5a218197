/* Shares the heap with heap.test.ts, whose two system calls trade a block and plan a failure. */
#include <errno.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { TRADE = 9000, FAIL_SECOND = 9001, SLOTS = 2000 };

static struct {
  unsigned char *bytes;
  size_t size;
} blocks[SLOTS];

static int holds(const unsigned char *bytes, size_t size, unsigned char fill) {
  while (size > 0 && bytes[size - 1] == fill) size--;
  return size == 0;
}

static int take_turns(void) {
  static const size_t limits[] = {16, 16, 64, 64, 600, 600, 3000, 40000};
  for (int step = 0; step < 40000; step++) {
    int slot = rand() % SLOTS;
    unsigned char *bytes = blocks[slot].bytes;
    size_t old = blocks[slot].size, size = 1 + rand() % limits[rand() % 8];
    if (!holds(bytes, old, slot)) return 1;
    switch (rand() % 4) {
    case 0: free(bytes), bytes = malloc(size); break;
    case 1: free(bytes), bytes = calloc(size, 1); if (!holds(bytes, size, 0)) return 2; break;
    case 2: bytes = realloc(bytes, size); if (!holds(bytes, size < old ? size : old, slot)) return 3; break;
    case 3: bytes = (unsigned char *)syscall(TRADE, bytes, size);
    }
    if (malloc_usable_size(bytes) < size) return 4;
    blocks[slot].bytes = memset(bytes, slot, size);
    blocks[slot].size = size;
  }
  for (int slot = 0; slot < SLOTS; slot++) free(blocks[slot].bytes);
  return 0;
}

int main(int argc, char **argv) {
  if (strcmp(argv[1], "turns") == 0) return take_turns();
  void *block = malloc(8);
  if (strcmp(argv[1], "failure") == 0) {
    syscall(FAIL_SECOND);
    void *first = malloc(8), *second = malloc(8);
    printf("%d %d %d", first != NULL, second != NULL, errno == ENOMEM);
  } else if (strcmp(argv[1], "C frees last") == 0) {
    syscall(TRADE, block, 100);
    free(block);
  } else {
    free(block);
    syscall(TRADE, block, 100);
  }
  return 0;
}
