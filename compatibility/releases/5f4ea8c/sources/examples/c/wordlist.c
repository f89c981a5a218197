/*
 * Lists the words of a text by frequency, with cportlib.
 *
 *   undercroft run wordlist.c -- [-c] [-n COUNT] [FILE...]
 *
 * -c keeps case, and -n lists only the commonest words. With no file it reads standard input.
 */
#include "cportlib.h"

#define SEPARATORS " \t\r\f.,;:!?\"()[]"
#define LINE_BYTES 4096

typedef struct {
  char *text;
  long count;
} Word;

static Word *words;
static size_t used, capacity;
static int keepCase;

static void *orExit(void *block) {
  if (block != NULL) return block;
  fputss("wordlist: out of memory", stderr);
  exit(71);
}

static int byText(const void *a, const void *b) {
  return strcmp(((const Word *)a)->text, ((const Word *)b)->text);
}

static int byCount(const void *a, const void *b) {
  long difference = ((const Word *)b)->count - ((const Word *)a)->count;
  return difference != 0 ? (int)difference : byText(a, b);
}

/* The table stays sorted, for bsearch. */
static void countWord(char *text) {
  Word key = {keepCase ? text : strlwr(text), 1};
  Word *known = bsearch(&key, words, used, sizeof(Word), byText);
  if (known != NULL) {
    known->count++;
    return;
  }
  if (used == capacity) words = orExit(realloc(words, (capacity = capacity * 2 + 64) * sizeof(Word)));
  size_t at = used++;
  for (; at > 0 && byText(&words[at - 1], &key) > 0; at--) words[at] = words[at - 1];
  words[at] = (Word){orExit(strdup(text)), 1};
}

static void countStream(FILE *fp) {
  char line[LINE_BYTES];
  int carried = 0;
  int more;
  do {
    more = fgetss(line + carried, LINE_BYTES - carried, fp) != NULL;
    if (!more) line[carried] = NUL;
    /* A full buffer may end inside a word, which then waits for the rest of its line. */
    char *last = strpos(line, NUL) == LINE_BYTES - 1 ? strrpbrk(line, SEPARATORS) : NULL;
    if (last != NULL) *last = NUL;
    for (char *word = strtok(line, SEPARATORS); word != NULL; word = strtok(NULL, SEPARATORS)) countWord(word);
    carried = last != NULL ? strpos(last + 1, NUL) : 0;
    if (last != NULL) memmove(line, last + 1, carried);
  } while (more);
}

static int usage(void) {
  fputss("usage: wordlist [-c] [-n COUNT] [FILE...]", stderr);
  return 64;
}

int main(int argc, char *argv[]) {
  size_t limit = (size_t)-1;
  char *end;
  for (int letter; (letter = getopt(argc, argv, "cn:")) != EOF;) {
    if (letter == '?') return usage();
    if (letter == 'c') keepCase = 1;
    if (letter == 'n') {
      limit = strtoul(optarg, &end, 10);
      if (end == optarg || *end != NUL) return usage();
    }
  }

  if (optind == argc) countStream(stdin);
  for (int i = optind; i < argc; i++) {
    FILE *fp = fopen(argv[i], "r");
    if (fp == NULL) {
      perror(argv[i]);
      return 66;
    }
    printf("%s: %ld bytes\n", argv[i], fsize(fp));
    countStream(fp);
    fclose(fp);
  }

  qsort(words, used, sizeof(Word), byCount);
  for (size_t i = 0; i < used; i++) {
    if (i < limit) printf("%6ld %s\n", words[i].count, words[i].text);
    free(words[i].text);
  }
  free(words);
  return 0;
}
