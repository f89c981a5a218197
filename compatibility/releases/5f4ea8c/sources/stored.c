/* Writes libcsc's three stored formats, or reads them back and prints all that they hold. */
#include "scenario.h"
#include <fcntl.h>
#include <libcsc.h>
#include <stdlib.h>
#include <unistd.h>

#define PLAIN NULL, NULL, CSC_NO_PROFILING

static void write_table(const char *path, const char *name, CSChashKeyType type, CSChashKeyUnion *keys, int count) {
  CSChashTableType table = CSChashNew(name, type, 7, PLAIN);
  for (int i = 0; i < count; i++) CHECK(CSChashEntryPut(table, &keys[i], "\xff\0item" + i % 3, 1 + i % 4) == CSC_OK);
  CHECK(CSChashWrite(creat(path, 0644), table) == CSC_OK);
}

static void store(void) {
  unsigned char bytes[256];
  for (int i = 0; i < 256; i++) bytes[i] = i;
  int fd = creat("buffers.txt", 0644);
  CHECK(CSCioBufWrite(fd, bytes, 256) == CSC_OK && CSCioBufWrite(fd, "", 1) == CSC_OK);

  CSClistType list = CSClistNew("list", PLAIN);
  CHECK(CSClistWrite(creat("list-empty.txt", 0644), list) == CSC_OK);
  for (int i = 1; i <= 3; i++) CSClistPush(list, CSC_DATA_DUP, bytes + 60 * i, i * i * i * 2);
  CHECK(CSClistWrite(creat("list.txt", 0644), list) == CSC_OK);

  CSChashKeyUnion numbers[] = {{.integer = 0}, {.integer = -1}, {.integer = 2147483647}, {.integer = -2147483647 - 1}};
  CSChashKeyUnion words[] = {{.asciiz = "key"},   {.asciiz = "key "},    {.asciiz = " key\t"},   {.asciiz = ""},
                             {.asciiz = "--"},    {.asciiz = "caf\xe9"}, {.asciiz = "größe"},    {.asciiz = "a\nb"},
                             {.asciiz = "end\r"}, {.asciiz = "  "},      {.asciiz = "\xff\xfe!"}};
  write_table("hash-empty.txt", "two\nlines", CSC_HASH_ASCIIZ_KEY, words, 0);
  write_table("hash-integers.txt", "numbers", CSC_HASH_INT32_KEY, numbers, 4);
  write_table("hash-strings.txt", " spaces count ", CSC_HASH_ASCIIZ_KEY, words, 11);
}

static void show(const void *bytes, size_t size, char end) {
  while (size--) printf("%02x", *(const unsigned char *)bytes++);
  putchar(end);
}

static void show_list(const char *path) {
  CSClistType list = CSClistNew("list", PLAIN);
  void *item;
  size_t size;
  puts(path);
  CHECK(CSClistRead(open(path, O_RDONLY), list) == CSC_OK);
  while (CSClistPop(list, CSC_LIST_HEAD, &item, &size) == CSC_OK) show(item, size, '\n');
}

static void show_table(const char *path, int has_words) {
  CSChashTableType table = NULL;
  CSChashStatType about;
  CSChashKeyUnion *key;
  void *item;
  size_t size;
  CHECK(CSChashRead(open(path, O_RDONLY), &table, PLAIN) == CSC_OK && CSChashStat(table, &about) == CSC_OK);
  printf("%s [%s]\n", path, about.name);
  for (CSChashEntryType entry = NULL; (entry = CSChashEntryNext(table, entry));) {
    CSChashEntryStat(entry, &key, &item, &size);
    if (has_words) show(key->asciiz, strlen(key->asciiz), '=');
    else printf("%ld=", (long)key->integer);
    show(item, size, '\n');
  }
}

static void load(void) {
  CSCmemListType blocks = CSCmemInit("blocks", NULL, PLAIN);
  int fd = open("buffers.txt", O_RDONLY);
  for (int i = 0; i < 2; i++) {
    void *bytes = NULL;
    size_t size = 0;
    CHECK(CSCioBufRead(fd, &bytes, &size, blocks, 0) == CSC_OK);
    show(bytes, size, '\n');
  }
  show_list("list-empty.txt"), show_list("list.txt");
  show_table("hash-empty.txt", 1), show_table("hash-integers.txt", 0), show_table("hash-strings.txt", 1);
}

int main(int argc, char **argv) {
  SCENARIO(store); SCENARIO(load);
  return 2;
}
