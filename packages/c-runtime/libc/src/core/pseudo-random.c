/* rand and random with glibc's sequences, so that a seeded program prints what it does on Linux. */
#include <errno.h>
#include <stdint.h>
#include <stdlib.h>

#define KINDS 5

/* Each number is the sum of those `degree` and `gap` places back. The smallest state has a plain congruence. */
static const struct {
  unsigned short least_bytes, degree, gap;
} kinds[KINDS] = {{8, 0, 0}, {32, 7, 3}, {64, 15, 1}, {128, 31, 3}, {256, 63, 1}};

/* A state's first word keeps its kind and its place while another is in use. */
static uint32_t first_state[32], *state = first_state;
static unsigned kind = 3, rear;
static int is_seeded;

static uint32_t congruent(uint32_t value) { return value * 1103515245 + 12345; }

long random(void) {
  if (!is_seeded) srandom(1);
  uint32_t *words = state + 1;
  unsigned degree = kinds[kind].degree, front = rear + kinds[kind].gap;
  if (degree == 0) return *words = congruent(*words) & INT32_MAX;
  uint32_t sum = words[front < degree ? front : front - degree] += words[rear];
  if (++rear == degree) rear = 0;
  return sum >> 1;
}

void srandom(unsigned seed) {
  int32_t word = state[1] = seed ? seed : 1;
  for (int i = 2; i <= kinds[kind].degree; i++) {
    word = 16807LL * word % INT32_MAX;
    state[i] = word += word < 0 ? INT32_MAX : 0;
  }
  is_seeded = 1, rear = 0;
  for (int i = 10 * kinds[kind].degree; i > 0; i--) random();
}

static char *switch_to(char *next) {
  if (!is_seeded) srandom(1);
  uint32_t *previous = state;
  *previous = rear * KINDS + kind;
  state = (uint32_t *)next;
  return (char *)previous;
}

char *initstate(unsigned seed, char *next, size_t size) {
  if (size < kinds[0].least_bytes) return errno = EINVAL, NULL;
  char *previous = switch_to(next);
  for (kind = KINDS - 1; size < kinds[kind].least_bytes;) kind--;
  srandom(seed);
  *state = kind;
  return previous;
}

char *setstate(char *next) {
  char *previous = switch_to(next);
  kind = *state % KINDS;
  rear = kind ? *state / KINDS % kinds[kind].degree : 0;
  return previous;
}

int rand(void) { return random(); }
void srand(unsigned seed) { srandom(seed); }

/* Three steps give 11, 10 and 10 bits. */
int rand_r(unsigned *seed) {
  unsigned result = 0;
  for (int step = 0; step < 3; step++) {
    *seed = congruent(*seed);
    result = result << 10 ^ (*seed >> 16 & (step == 0 ? 2047 : 1023));
  }
  return result;
}
