/* A client of the original library. It includes nothing but libcsc.h, and uses the names in the manual's examples. */
#include "libcsc.h"

long own_names(void);

static int watching;

static int monitor(CSCioSwitchType direction, void *data) {
  if (watching) write(STDOUT_FILENO, direction == CSC_IN ? "<" : ">", 1);
  return 0;
}

static int visit(void *node, void *how) {
  long tag;
  CSCbinTreeNodeQuery(node, NULL, &tag, NULL, NULL);
  if (CSC_STREQ(how, "exit")) exit(tag);
  if (CSC_STREQ(how, "abort")) abort();
  if (CSC_STREQ(how, "trap")) __builtin_trap();
  if (CSC_STREQ(how, "fault")) CSCstringBinary((char *)-64, 0);
  return CSC_NOTFOUND;
}

static void examples(void) {
  CSCmemListType list = CSCmemInit("my data", NULL, NULL, NULL, CSC_DO_PROFILING);
  CSChashQueryType statistics;
  int (*closer)(int) = close;
  char *line;
  void *data;
  size_t size;

  CSCioReadLine(STDIN_FILENO, &line, list, 0);
  rtsIObufRead(STDIN_FILENO, &data, &size);
  write(STDOUT_FILENO, line, strlen(line));
  rtsIObufWrite(STDOUT_FILENO, data, size);
  free(data);
  CSChashStat(CSChashNew("table", CSC_HASH_INT32_KEY, 0, NULL, NULL, CSC_NO_PROFILING), &statistics);
  printf("%s %s %d ", statistics.name, cscFileExpandPath("~/x", 99, list, 0), closer(99));
  printf("%d %ld", cscFileGetUserHomeDir(NULL, 99, list, 0) == NULL, own_names());
}

int main(int argc, char **argv) {
  CSCbinTreeType tree = CSCbinTreeNew("tree", monitor, NULL, CSC_NO_PROFILING);
  if (argc == 1) return examples(), 0;
  CSCbinTreeTagOrderedInsert(tree, CSCbinTreeNodeNew(CSC_DATA_NODUP, 3, NULL, 0));
  watching = 1;
  CSCbinTreeTraverse("INFIX", tree, visit, argv[1]);
  return 0;
}
