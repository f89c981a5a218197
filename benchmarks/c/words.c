/* Indexes the words of a text in a hash table of lists, frees it all, and does so again: about one malloc a word. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef TIMED
#include "timed.h"
#endif

enum { BUCKETS = 4096, WORDS_A_ROUND = 20000 };

struct place {
  struct place *next;
  int position;
};

struct word {
  struct word *next;
  struct place *places;
  char *text;
};

static struct word *table[BUCKETS];

static struct word *find_or_add(const char *text) {
  unsigned hash = 0;
  for (const char *c = text; *c; c++) hash = hash * 31 + *c;
  struct word **link = &table[hash % BUCKETS];
  while (*link && strcmp((*link)->text, text) != 0) link = &(*link)->next;
  if (!*link) {
    *link = calloc(1, sizeof **link);
    (*link)->text = strcpy(malloc(strlen(text) + 1), text);
  }
  return *link;
}

/* Returns the number of different words. */
static int free_table(void) {
  int words = 0;
  for (int bucket = 0; bucket < BUCKETS; bucket++) {
    for (struct word *word; (word = table[bucket]); words++) {
      table[bucket] = word->next;
      for (struct place *place; (place = word->places); free(place)) word->places = place->next;
      free(word->text);
      free(word);
    }
  }
  return words;
}

static int rounds;

static unsigned index_words(void) {
  unsigned state = 1, words = 0;
  for (int round = 0; round < rounds; round++) {
    for (int position = 0; position < WORDS_A_ROUND; position++) {
      char text[8] = {0};
      state = state * 1664525 + 1013904223;
      for (unsigned n = (state >> 19) + 1, length = 0; n > 0; n /= 5) text[length++] = 'a' + n % 5;
      struct word *word = find_or_add(text);
      struct place *place = malloc(sizeof *place);
      *place = (struct place){word->places, position};
      word->places = place;
    }
    words += free_table();
  }
  return words;
}

int main(int argc, char **argv) {
  rounds = argc > 1 ? atoi(argv[1]) : 0;
#ifdef TIMED
  return time_job(index_words);
#else
  printf("%u\n", index_words());
  return 0;
#endif
}
