/* Patterns of allocation. The first argument names one, and the second is its size. */
#include "timed.h"
#include <string.h>

static unsigned scale, state;

static unsigned below(unsigned limit) {
  state = state * 1664525 + 1013904223;
  return (unsigned)((unsigned long long)state * limit >> 32);
}

/* `scale` blocks of 8 to 507 bytes, replaced at random. */
static unsigned churn(void) {
  unsigned char **blocks = calloc(scale, sizeof *blocks);
  unsigned sum = 0;
  state = 1;
  for (unsigned step = 0; step < 50 * scale; step++) {
    unsigned char **block = &blocks[below(scale)];
    if (*block) sum += **block;
    free(*block);
    *block = malloc(8 + below(500));
    **block = step;
  }
  for (unsigned slot = 0; slot < scale; slot++) {
    if (blocks[slot]) sum += *blocks[slot];
    free(blocks[slot]);
  }
  free(blocks);
  return sum;
}

struct node {
  struct node *left, *right;
};

static struct node *plant(unsigned depth) {
  struct node *node = malloc(sizeof *node);
  node->left = depth ? plant(depth - 1) : NULL;
  node->right = depth ? plant(depth - 1) : NULL;
  return node;
}

static unsigned fell(struct node *node) {
  unsigned count = node->left ? 1 + fell(node->left) + fell(node->right) : 1;
  free(node);
  return count;
}

/* Binary trees of each fourth depth up to `scale`, built and freed beside one that lives throughout. */
static unsigned trees(void) {
  struct node *lasting = plant(scale);
  unsigned nodes = 0;
  for (unsigned depth = scale % 4 + 4; depth <= scale; depth += 4) {
    for (unsigned left = 1u << (scale - depth); left > 0; left--) nodes += fell(plant(depth));
  }
  return nodes + fell(lasting);
}

struct buffer {
  unsigned char *bytes;
  unsigned size, limit;
};

/* `scale` buffers grow in random order, each to a limit of 64 bytes to `64 << (doublings - 1)`, and start again. */
static inline unsigned grow(unsigned steps, unsigned doublings, int by_half) {
  struct buffer *buffers = calloc(scale, sizeof *buffers);
  unsigned sum = 0;
  state = 1;
  for (unsigned step = 0; step < steps * scale; step++) {
    struct buffer *buffer = &buffers[below(scale)];
    if (buffer->size == 0) buffer->limit = 64u << below(doublings);
    unsigned size = buffer->size + (by_half ? buffer->size / 2 + 16 : 1 + below(32));
    unsigned char *bytes = realloc(buffer->bytes, size);
    if (buffer->size > 0) sum += bytes[buffer->size - 1];
    bytes[size - 1] = step;
    if (size > buffer->limit) free(bytes), bytes = NULL, size = 0;
    buffer->bytes = bytes;
    buffer->size = size;
  }
  for (unsigned slot = 0; slot < scale; slot++) free(buffers[slot].bytes);
  free(buffers);
  return sum;
}

/* As arrays do: by half at a time, to as much as 256 KiB. */
static unsigned arrays(void) { return grow(40, 13, 1); }

/* As strings do: by 1 to 32 bytes at a time, to as much as 8 KiB. */
static unsigned strings(void) { return grow(400, 8, 0); }

int main(int argc, char **argv) {
  static const struct {
    const char *name;
    unsigned (*job)(void);
  } patterns[] = {{"churn", churn}, {"trees", trees}, {"arrays", arrays}, {"strings", strings}};
  for (size_t at = 0; argc == 3 && at < sizeof patterns / sizeof *patterns; at++) {
    scale = atoi(argv[2]);
    if (strcmp(argv[1], patterns[at].name) == 0) return time_job(patterns[at].job);
  }
  return 64;
}
