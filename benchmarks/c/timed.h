/* Lets a program time its own work, so that starting it is not counted. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { WARM_UP_RUNS = 2, TIMED_RUNS = 5 };

static long long now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static int ascending(const void *a, const void *b) {
  return (*(const long long *)a > *(const long long *)b) - (*(const long long *)a < *(const long long *)b);
}

/* Prints the job's answer and the median nanoseconds of a run. Returns a status: 1 if the answers differ. */
static int time_job(unsigned (*job)(void)) {
  /* An engine optimises a function for its next call, so the job must not be inlined into this loop. */
  unsigned (*volatile run)(void) = job;
  unsigned answer = run();
  long long times[TIMED_RUNS];
  for (int at = 1 - WARM_UP_RUNS; at < TIMED_RUNS; at++) {
    long long start = now();
    if (run() != answer) return 1;
    if (at >= 0) times[at] = now() - start;
  }
  qsort(times, TIMED_RUNS, sizeof *times, ascending);
  printf("%u %lld\n", answer, times[TIMED_RUNS / 2]);
  return 0;
}
