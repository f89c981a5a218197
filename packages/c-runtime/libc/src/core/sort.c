/* A merge sort, so that equal items keep their order as with glibc. With no memory for it, musl's sort takes over. */
#include "original.h"
#include <errno.h>
#include <stdint.h>
#include <stdlib.h>

DECLARE_ORIGINAL(qsort_r);

#define STACK_ROOM 1024

struct sort {
  size_t size;
  /* One of the two is set. */
  int (*compare)(const void *, const void *);
  int (*compare_with)(const void *, const void *, void *);
  void *context;
  char *spare;
};

static inline int order(const void *a, const void *b, void *job) {
  const struct sort *sort = job;
  return sort->compare ? sort->compare(a, b) : sort->compare_with(a, b, sort->context);
}

static inline void copy(char *to, const char *from, size_t size) {
  if (size == 4) __builtin_memcpy(to, from, 4);
  else if (size == 8) __builtin_memcpy(to, from, 8);
  else __builtin_memcpy(to, from, size);
}

static void merge_sort(struct sort *sort, char *items, size_t count) {
  if (count < 2) return;
  size_t size = sort->size;
  char *left = items, *middle = items + count / 2 * size, *right = middle, *end = items + count * size;
  merge_sort(sort, left, count / 2);
  merge_sort(sort, right, count - count / 2);
  char *to = sort->spare;
  for (; left < middle && right < end; to += size) {
    if (order(left, right, sort) <= 0) copy(to, left, size), left += size;
    else copy(to, right, size), right += size;
  }
  /* What remains of the right half is in place already. */
  if (left < middle) copy(to, left, middle - left);
  copy(items, sort->spare, right - items);
}

static void sort_items(struct sort sort, void *items, size_t count) {
  char room[STACK_ROOM];
  int before = errno;
  uint64_t bytes = (uint64_t)count * sort.size;
  sort.spare = bytes <= sizeof room ? room : bytes <= SIZE_MAX ? malloc(bytes) : NULL;
  errno = before;
  if (!sort.spare) return ORIGINAL(qsort_r)(items, count, sort.size, order, &sort);
  merge_sort(&sort, items, count);
  if (sort.spare != room) free(sort.spare);
}

void qsort(void *items, size_t count, size_t size, int (*compare)(const void *, const void *)) {
  sort_items((struct sort){size, .compare = compare}, items, count);
}

void qsort_r(void *items, size_t count, size_t size, int (*compare)(const void *, const void *, void *), void *context) {
  sort_items((struct sort){size, .compare_with = compare, .context = context}, items, count);
}
