/*
 * Counters that last from run to run, with libcsc.
 *
 *   undercroft run tally.c -- FILE NAME...   adds one to each name
 *   undercroft run tally.c -- FILE           lists the names, highest count first
 *
 * FILE is a stored hash table. Runs take turns under a lock, and a run that fails leaves the file as it was.
 */
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "libcsc.h"

#define PATH_BYTES 4096
#define LOCK_TRIES 100

typedef struct {
  const char *name;
  uint32 count;
} Row;

static CSCmemListType paths;

static void fail(const char *step, const char *reason) {
  CSCioErrorPrint("tally", step, "%s\n", reason);
  exit(1);
}

static void check(const char *step, int status) {
  if (status != CSC_OK) fail(step, status == CSC_ERROR ? CSClastError() : CSCstatStr(status));
}

static char *withSuffix(const char *path, const char *suffix) {
  void *joined;
  check("path", CSCmemAlloc(paths, &joined, 1, strlen(path) + strlen(suffix) + 1, 0));
  return strcat(strcpy(joined, path), suffix);
}

static FILE *create(const char *path) {
  FILE *file = CSCfileOpen(path, 022, PATH_BYTES, paths, 0);
  if (file == NULL) fail("create", CSClastError());
  return file;
}

/* The table is replaced by renaming, so the lock is on a file that stays. Closing that releases it. */
static FILE *lock(const char *path) {
  FILE *file = create(withSuffix(path, ".lock"));
  for (int tries = 1; CSCfileWriteLock(fileno(file), 0, SEEK_SET, 0) != 0; tries++) {
    if (errno != EAGAIN || tries == LOCK_TRIES) fail("lock", CSClastError());
    CSCsysUsleep(50000);
  }
  return file;
}

static CSChashTableType load(const char *path) {
  CSChashTableType table = NULL;
  CSChashStatType stat;
  int fd = open(path, O_RDONLY);
  if (fd < 0 && errno != ENOENT) fail("open", strerror(errno));
  if (fd < 0) return CSChashNew("tally", CSC_HASH_ASCIIZ_KEY, 0, NULL, NULL, CSC_NO_PROFILING);
  check("read", CSChashRead(fd, &table, NULL, NULL, CSC_NO_PROFILING));
  close(fd);
  check("read", CSChashStat(table, &stat));
  if (!CSC_STREQ(stat.name, "tally")) fail("read", "this table is another program's");
  return table;
}

static void save(CSChashTableType table, const char *path, const char *expanded) {
  FILE *file = create(withSuffix(path, ".new"));
  check("write", CSChashWrite(fileno(file), table));
  if (fclose(file) != 0 || rename(withSuffix(expanded, ".new"), expanded) != 0) fail("write", strerror(errno));
}

static uint32 countIn(const void *item, size_t size) {
  if (size != sizeof(uint32)) fail("read", "an item is not a count");
  return *(const uint32 *)item;
}

static void add(CSChashTableType table, char *name) {
  CSChashKeyUnion key = {.asciiz = name};
  uint32 count = 1;
  void *old;
  size_t size;
  int status = CSChashEntryGet(table, &key, &old, &size, NULL);
  if (status != CSC_NOTFOUND) {
    check("add", status);
    count += countIn(old, size);
    free(old);
    CSChashEntryDel(table, &key);
  }
  check("add", CSChashEntryPut(table, &key, &count, sizeof count));
}

/* A node's tag is the address of its row. */
static int byRank(void *newTag, void *otherTag) {
  const Row *a = (Row *)*(long *)newTag, *b = (Row *)*(long *)otherTag;
  return a->count == b->count ? strcmp(a->name, b->name) : a->count > b->count ? -1 : 1;
}

static int printRow(void *node, void *unused) {
  long tag;
  CSCbinTreeNodeStat(node, NULL, &tag, NULL, NULL);
  printf("%6u %s\n", ((Row *)tag)->count, ((Row *)tag)->name);
  return CSC_NOTFOUND;
}

static int freeRow(int tag, int size, void *row) {
  free(row);
  return CSC_OK;
}

static void list(CSChashTableType table) {
  CSCbinTreeType ranking = CSCbinTreeNew("ranking", NULL, NULL, CSC_NO_PROFILING);
  for (CSChashEntryType entry = NULL; (entry = CSChashEntryNext(table, entry)) != NULL;) {
    CSChashKeyUnion *key;
    void *item;
    size_t size;
    Row *row = malloc(sizeof *row);
    CSCbinTreeNodeType node = CSCbinTreeNodeNew(CSC_DATA_NODUP, (long)row, row, sizeof *row);
    if (ranking == NULL || row == NULL || node == NULL) check("list", CSC_NOMEM);
    CSChashEntryStat(entry, &key, &item, &size);
    *row = (Row){key->asciiz, countIn(item, size)};
    check("list", CSCbinTreeInsert(ranking, node, byRank));
  }
  CSCbinTreeTraverse("INFIX", ranking, printRow, NULL);
  CSCbinTreeDel(ranking, freeRow);
}

int main(int argc, char **argv) {
  if (argc < 2) fail("usage", "tally FILE [NAME...]");
  paths = CSCmemInit("paths", NULL, NULL, NULL, CSC_NO_PROFILING);
  const char *expanded = CSCfileExpandPath(argv[1], PATH_BYTES, paths, 0);
  if (expanded == NULL) fail("path", *CSClastError() ? CSClastError() : CSCstatStr(CSC_NOMEM));

  FILE *held = argc > 2 ? lock(argv[1]) : NULL;
  CSChashTableType table = load(expanded);
  if (table == NULL) check("read", CSC_NOMEM);
  for (int i = 2; i < argc; i++) add(table, argv[i]);
  if (held == NULL) {
    list(table);
  } else {
    save(table, argv[1], expanded);
    fclose(held);
  }
  CSChashDel(table);
  CSCmemDone(paths);
  return 0;
}
