export const MACROS: readonly string[] = [
  '#define PRIVATE static',
  '#define PUBLIC',
  '#define CSC_MALLOC_FUNC calloc',
  '#define CSC_FREE_FUNC free',
  '#define CSC_STREQ(a, b) (strcmp((a), (b)) == 0)',
  '#define CSC_STRNEQ(a, b, n) (strncmp((a), (b), (n)) == 0)',
  '#define CSChashPrint(hashTable) CSChashWrite(1, (hashTable))',
  '#define CSClistPrint(list) CSClistWrite(1, (list))',
  '#define CSClistScan(list) CSClistRead(0, (list))',
  '#define CSCsymbolIntPrint(symPtr) CSCsymbolIntWrite(1, (symPtr))',
  '#define CSCsymbolFloatPrint(symPtr) CSCsymbolFloatWrite(1, (symPtr))',
  '#define CSCsymbolPtrPrint(symPtr) CSCsymbolPtrWrite(1, (symPtr))',
];

/** Only libc knows its `SIG_IGN` and `SIG_ERR`, and the handlers that `signal` installed, so in C this goes through it. */
export const INSTALL_SIGNAL = `/* Sets what a signal does, and returns what it did before, or SIG_ERR. */
static __inline__ CSCsigFnType CSCsysInstallSignal(int signo, CSCsigFnType func, CSCsigModeType mode) {
  struct sigaction action;
  if (func == SIG_ERR || (mode != CSC_SIG_INTERRUPT && mode != CSC_SIG_RESTART)) signo = 0; /* for EINVAL */
  action.sa_handler = func;
  action.sa_flags = mode == CSC_SIG_RESTART ? SA_RESTART : 0;
  sigemptyset(&action.sa_mask);
  return sigaction(signo, &action, &action) == 0 ? action.sa_handler : SIG_ERR;
}`;

/**
 * What old clients expect besides libcsc's own names. A file that has its own `link`, or any other of these, fails to
 * compile with them, and is then tried again with `UNDERCROFT_LEAN_HEADERS`. The aliases are functions and not macros,
 * so that a client's own function of that name is such a clash, and not a replacement for libcsc's.
 */
export const FOR_OLD_CLIENTS: readonly string[] = [
  '#ifndef UNDERCROFT_LEAN_HEADERS',
  '#include <unistd.h>',
  `/* Earlier names, which the manual's examples and synopses still use. */
typedef CSChashStatType CSChashQueryType;
static __inline__ int CSCbinTreeNodeQuery(CSCbinTreeNodeType node, CSCdataCntrlType *pushPtr, long *tagPtr,
                                          size_t *sizePtr, void **dataPtrPtr) {
  return CSCbinTreeNodeStat(node, pushPtr, tagPtr, sizePtr, dataPtrPtr);
}
static __inline__ char *cscFileExpandPath(const char *path, size_t pathMax, CSCmemListType memList, int memTag) {
  return CSCfileExpandPath(path, pathMax, memList, memTag);
}
static __inline__ char *cscFileGetUserHomeDir(const char *userName, size_t pathSize, CSCmemListType memList, int memTag) {
  return CSCfileGetUserHomeDir(userName, pathSize, memList, memTag);
}
static __inline__ int rtsIObufWrite(int fd, const void *dataPtr, size_t size) {
  return CSCioBufWrite(fd, dataPtr, size);
}`,
  `/* Like CSCioBufRead, but it takes no memlist: the block is the caller's to free. */
static __inline__ int rtsIObufRead(int fd, void **dataPtrPtr, size_t *sizePtr) {
  CSCmemListType memList = CSCmemInit(NULL, NULL, NULL, NULL, CSC_NO_PROFILING);
  void *data, *copy;
  size_t size;
  int status = !dataPtrPtr || !sizePtr ? CSC_BADARG : !memList ? CSC_NOMEM : CSCioBufRead(fd, &data, &size, memList, 0);
  if (status == CSC_OK && (copy = malloc(size)) == NULL) status = CSC_NOMEM;
  else if (status == CSC_OK) *dataPtrPtr = memcpy(copy, data, size), *sizePtr = size;
  CSCmemDone(memList);
  return status;
}`,
  '#endif',
];

/** `libcsc_debug.h`. With `DEBUG`, a false assertion is reported; it aborts only if `ASSERT_FAIL` is not 0. */
export const ASSERTIONS: readonly string[] = [
  '#include <stdio.h>',
  '#include <stdlib.h>',
  '#ifndef ASSERT_FAIL',
  '#define ASSERT_FAIL 0',
  '#endif',
  '#ifdef DEBUG',
  '#define CSC_ASSERTION_FAILED(text) ' +
    '(fprintf(stderr, "%s:%d: assertion failed: %s\\n", __FILE__, __LINE__, (text)), (ASSERT_FAIL) ? abort() : (void)0)',
  '#define ASSERT(condition) ((condition) ? (void)0 : CSC_ASSERTION_FAILED(#condition))',
  '#define ASSERT_RTN(condition, text, result) ' +
    'do { if (!(condition)) { CSC_ASSERTION_FAILED(text); return result; } } while (0)',
  '#else',
  '#define ASSERT(condition) ((void)0)',
  '#define ASSERT_RTN(condition, text, result) ((void)0)',
  '#endif',
];
