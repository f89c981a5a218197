/* Everyday string work on the text of standard input. The first argument names the job; `search` takes needles. */
#include "timed.h"
#include <string.h>
#ifdef WITH_CPORTLIB
#include <cportlib.h>
#endif

enum { MOST_BYTES = 1 << 22, PASSES = 4 };

static char text[MOST_BYTES], copy[MOST_BYTES], *words[MOST_BYTES / 2], **needles;
static size_t size, word_count;

static unsigned lines(void) {
  unsigned count = 0;
  for (const char *at = text; (at = strchr(at, '\n')); at++) count++;
  return count;
}

/* The matches that do not overlap. */
static unsigned search(void) {
  unsigned count = 0;
  for (char **needle = needles; *needle; needle++) {
    size_t length = strlen(*needle);
    for (const char *at = text; (at = strstr(at, *needle)); at += length) count++;
  }
  return count;
}

static unsigned tokens(void) {
  word_count = 0;
  memcpy(copy, text, size + 1);
  for (char *word = strtok(copy, " \t\r\n"); word; word = strtok(NULL, " \t\r\n")) words[word_count++] = word;
  return word_count;
}

/* Each word is copied, measured, searched, and compared with the one before. */
static unsigned short_strings(void) {
  static char word[MOST_BYTES];
  unsigned sum = 0;
  for (size_t i = 1; i < word_count; i++) {
    strcpy(word, words[i]);
    sum += strlen(words[i]) + (strchr(words[i], 'e') != NULL) + (strcmp(words[i], words[i - 1]) > 0) + (*word == 't');
  }
  return sum;
}

static unsigned (*volatile one_pass)(void);

/* A single pass would end before an engine had optimised the job. */
static unsigned passes(void) {
  unsigned sum = 0;
  for (int pass = 0; pass < PASSES; pass++) sum += one_pass();
  return sum;
}

int main(int argc, char **argv) {
  if (argc < 2) return 2;
  size = fread(text, 1, sizeof text - 1, stdin);
  needles = argv + 2;
  tokens();
  if (!strcmp(argv[1], "lines")) one_pass = lines;
  if (!strcmp(argv[1], "search")) one_pass = search;
  if (!strcmp(argv[1], "tokens")) one_pass = tokens;
  if (!strcmp(argv[1], "short")) one_pass = short_strings;
  return one_pass ? time_job(passes) : 2;
}
