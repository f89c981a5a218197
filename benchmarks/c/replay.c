/* Replays a heap script from standard input on malloc, and prints the answer and the median nanoseconds of a run. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { RUNS = 41 };

struct step {
  int32_t slot, size;
};

static int32_t replay(const struct step *steps, int32_t count, unsigned char **blocks) {
  int32_t sum = 0;
  for (int32_t i = 0; i < count; i++) {
    unsigned char *block = blocks[steps[i].slot];
    if (block) {
      sum += *block;
      free(block);
    }
    block = steps[i].size ? malloc(steps[i].size) : NULL;
    if (block) *block = i;
    blocks[steps[i].slot] = block;
  }
  return sum;
}

static long long now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static int ascending(const void *a, const void *b) {
  return (*(const long long *)a > *(const long long *)b) - (*(const long long *)a < *(const long long *)b);
}

int main(int argc, char **argv) {
  if (argc != 3) return 1;
  size_t count = atoi(argv[1]);
  struct step *steps = malloc(count * sizeof *steps);
  unsigned char **blocks = calloc(atoi(argv[2]), sizeof *blocks);
  if (!steps || !blocks || fread(steps, sizeof *steps, count, stdin) != count) return 1;
  int32_t answer = replay(steps, count, blocks);
  long long times[RUNS];
  for (int run = 0; run < RUNS; run++) {
    long long start = now();
    if (replay(steps, count, blocks) != answer) return 1;
    times[run] = now() - start;
  }
  qsort(times, RUNS, sizeof *times, ascending);
  printf("%d %lld\n", answer, times[RUNS / 2]);
  return 0;
}
