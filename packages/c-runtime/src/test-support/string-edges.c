/* Runs the string function that argv[2] names on "one two", placed as argv[1] says, and prints its result. */
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { PAGE = 65536 };

/* The end of the memory, after `pages` more. */
static char *new_end(size_t pages) { return (char *)((__builtin_wasm_memory_grow(0, pages) + pages) * PAGE); }

/* `size` bytes that end at `end`: dashes, then "one two" and perhaps its terminator. */
static char *fill(char *end, size_t size, int terminated) {
  memset(end - size, '-', size);
  memcpy(end - 7 - terminated, "one two", 7 + terminated);
  return end - size;
}

static long offset(const void *found, const char *text) { return found ? (char *)found - text : -1; }

/* Each reads to the terminator, which it takes to be the byte `last`. */
static long run(const char *name, char *text, size_t last) {
  static char twin[256], copy[256];
  char *rest;
  memset(twin, '-', last - 7);
  memcpy(twin + last - 7, "one two", 8);
#define IS(function) if (!strcmp(name, #function)) return
  IS(strlen) strlen(text);
  IS(strnlen) strnlen(text, 999);
  IS(strchr) offset(strchr(text, 'z'), text);
  IS(strchrnul) offset(strchrnul(text, 'z'), text);
  IS(strrchr) offset(strrchr(text, 'o'), text);
  IS(memchr) offset(memchr(text, 0, -1), text);
  IS(memrchr) offset(memrchr(text, 'w', last + 1), text);
  IS(strstr) offset(strstr(text, "twos"), text);
  IS(memmem) offset(memmem(text, last + 1, "wo", 3), text);
  IS(strspn) strspn(text, "-one tw");
  IS(strcspn) strcspn(text, "yz");
  IS(strpbrk) offset(strpbrk(text, "yz"), text);
  IS(strtok) offset(strtok(text, "yz"), text);
  IS(strtok_r) offset(strtok_r(text, "yz", &rest), text);
  IS(strcmp) strcmp(text, twin);
  IS(strncmp) strncmp(twin, text, 999);
  IS(strcasecmp) strcasecmp(text, twin);
  IS(memcmp) memcmp(text, twin, last + 1);
  IS(strcpy) strlen(strcpy(copy, text));
  IS(stpcpy) stpcpy(copy, text) - copy;
  abort();
}

int main(int argc, char **argv) {
  const char *place = argv[1];
  size_t last = atoi(argv[3]);
  char *text;
  setbuf(stdout, NULL);
  if (!strcmp(place, "overlapping")) {
    static char line[256];
    text = fill(line + last + 1, last + 1, 1);
    return puts(strcpy(text, text + 1)) < 0;
  }
  if (!strcmp(place, "at-the-end")) text = fill(new_end(1), last + 1, 1);
  else if (!strcmp(place, "high")) text = fill(new_end(40000) - PAGE / 2, last + 1, 1);
  else if (!strcmp(place, "at-4-GiB")) text = fill(new_end(65536 - __builtin_wasm_memory_size(0)), last + 1, 1);
  else if (!strcmp(place, "off-the-end")) text = fill(new_end(1), last, 0);
  else if (!strcmp(place, "wild")) text = new_end(1) + PAGE - 3;
  else text = fill((char *)malloc(last) + last, last, 0);
  printf("%ld", run(argv[2], text, last));
}
