/* Each scenario tries its functions on thousands of seeded inputs, and prints a digest of each one's results. */
#include "scenarios.h"
#include <strings.h>

enum { LONGEST = 300, ROUNDS = 3000, PAGE = 65536 };

static unsigned state = 1, digests[16];

static unsigned below(unsigned limit) {
  state = state * 1664525 + 1013904223;
  return (state >> 8) % limit;
}

/* Few letters, so that matches are common; some differ only in case or in the top bit. */
static char letter(void) { return "aaabbAB ,\xe1\xc1[{`@"[below(15)]; }

/* Only its low byte counts. No expression here draws twice in an order that C leaves open. */
static int any_byte(void) {
  int high = 256 * ((int)below(3) - 1);
  return high + (below(8) ? letter() : below(2) ? 0 : 'z');
}

static void change(char *text, size_t length, char byte) { text[below(length)] = byte; }

static size_t any_length(void) { return below(50) ? below(below(2) ? 36 : LONGEST) : below(5000); }

/* Every other text lies across a page's end, where no block is tried. The rest end with their heap block. */
static char *room_for(size_t size, int which) {
  static char *pages, *blocks[3];
  if (!pages) pages = aligned_alloc(PAGE, 4 * PAGE);
  if (below(2)) return pages + (which + 1) * PAGE - below(40);
  size_t skipped = below(16);
  free(blocks[which]);
  return (blocks[which] = malloc(skipped + size)) + skipped;
}

/* Mostly one letter, so that what is looked for may be far off. */
static char *text_in(int which, size_t length) {
  char *text = room_for(length + 1, which);
  unsigned rarity = below(2) ? 1 : 1 + below(200);
  for (size_t i = 0; i < length; i++) text[i] = below(rarity) ? 'a' : letter();
  text[length] = 0;
  return text;
}

/* A part of `text`, with perhaps one byte changed. */
static char *part_of(const char *text, size_t start, size_t length) {
  char *part = memcpy(room_for(length + 1, 1), text + start, length);
  part[length] = 0;
  if (length && below(2)) change(part, length, below(4) ? letter() : 0);
  return part;
}

static void note(int which, long value) { digests[which] = digests[which] * 31 + (unsigned)value; }
static void place(int which, const void *found, const char *text) { note(which, found ? (char *)found - text : -1); }
static void sign(int which, int order) { note(which, (order > 0) - (order < 0)); }

static void show(const char *names) {
  for (int which = 0; *names; which++) {
    printf("%u ", digests[which]);
    while (*names && putchar(*names++) != ' ') {}
    putchar('\n');
  }
}

SCENARIO(bytes) {
  for (int round = 0; round < ROUNDS; round++) {
    size_t length = any_length(), size = below(length + 2);
    char *text = text_in(0, length);
    int byte = any_byte();
    note(0, strlen(text));
    note(1, strnlen(text, below(2) ? size : (size_t)-1));
    place(2, strchr(text, byte), text);
    place(3, strchrnul(text, byte), text);
    place(4, strrchr(text, byte), text);
    place(5, memchr(text, byte, size), text);
    place(6, memrchr(text, byte, size), text);
    place(7, memchr(text, 0, 0x7fffffff), text);
  }
  show("strlen strnlen strchr strchrnul strrchr memchr memrchr overstated");
}

SCENARIO(substrings) {
  for (int round = 0; round < ROUNDS; round++) {
    size_t length = any_length(), start = below(length + 1), size = below(below(2) ? 6 : 40);
    char *text = text_in(0, length);
    char *needle = start + size <= length ? part_of(text, start, size) : text_in(1, size);
    place(0, strstr(text, needle), text);
    place(1, memmem(text, below(length + 2), needle, size), text);
    place(2, strcasestr(text, needle), text);
  }
  show("strstr memmem strcasestr");
}

SCENARIO(comparisons) {
  for (int round = 0; round < ROUNDS; round++) {
    size_t length = any_length(), other = below(3) ? length : below(length + 1), size = below(other + 2);
    char *a = text_in(0, length), *b = part_of(a, 0, other);
    sign(0, strcmp(a, b));
    sign(0, strcmp(b, a));
    sign(1, strncmp(a, b, size));
    sign(2, memcmp(a, b, size));
    for (size_t i = 0; i < other; i++) b[i] ^= b[i] == 'a' && below(2) ? 0x20 : 0;
    sign(3, strcasecmp(a, b));
    sign(4, strncasecmp(b, a, size));
  }
  show("strcmp strncmp memcmp strcasecmp strncasecmp");
}

SCENARIO(sets) {
  for (int round = 0; round < ROUNDS; round++) {
    size_t length = any_length(), size = below(20) ? below(5) : below(LONGEST);
    char *text = text_in(0, length), *set = text_in(1, size), *rest, *token;
    note(0, strspn(text, set));
    note(1, strcspn(text, set));
    place(2, strpbrk(text, set), text);
    int which = 3 + below(3);
    for (char *start = rest = text;; start = NULL) {
      token = which == 3 ? strtok(start, set) : which == 4 ? strtok_r(start, set, &rest) : strsep(&rest, set);
      if (!token) break;
      place(which, token, text);
      note(which, strlen(token));
      /* A set that changes in place must be noticed. */
      if (size && !below(4)) change(set, size, letter());
    }
  }
  show("strspn strcspn strpbrk strtok strtok_r strsep");
}

SCENARIO(copies) {
  for (int round = 0; round < ROUNDS; round++) {
    size_t length = any_length() % 100, size = 2 * length + 3;
    char *text = text_in(0, length), *to = memset(room_for(size, 2), '#', size);
    place(0, strcpy(to + 1, text), to);
    if (below(2)) place(1, strcat(to, text), to);
    else place(2, stpcpy(to + below(length + 1), text), to);
    for (size_t i = 0; i < size; i++) note(3, to[i]);
  }
  show("strcpy strcat stpcpy bytes");
}
