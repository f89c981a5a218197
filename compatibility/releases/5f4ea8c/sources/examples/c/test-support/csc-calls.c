/* Each way in which a value or a function crosses between C89 and libcsc. The argument names the case to run. */
#define DEBUG
#include "libcsc.h"
#include "libcsc_debug.h"
#include <errno.h>
#include <sys/socket.h>
#include <netinet/in.h>
#include <unistd.h>

#define SHOW(value) printf("%ld ", (long)(value))

PRIVATE const char *tagText(int tag) { return tag == 7 ? "token" : NULL; }
PRIVATE int monitor(CSCioSwitchType direction, void *text) { return putchar(((char *)text)[direction]); }

PRIVATE void memlists(void) {
  static CSCmemListType list;
  void *block;
  list = CSCmemInit("c", tagText, monitor, "<>", CSC_DO_PROFILING);
  CSCmemAlloc(list, &block, 3, 8, 7);
  CSCmemListPrintProfile(list, CSC_SHOW_ALLOCATED);
}

PRIVATE int compare(void *a, void *b) { return strcmp(a, b); }

PRIVATE void lists(void) {
  CSClistType list = CSClistNew("c", NULL, NULL, CSC_NO_PROFILING);
  void *item;
  SHOW(CSClistScan(list));
  CSClistPush(list, CSC_DATA_DUP, "b", 2);
  CSClistSetCFunc(list, compare);
  SHOW(CSClistNodeFindByValue(list, CSC_LIST_HEAD, "a") == CSClistNodeNext(list, CSC_LIST_TAIL, NULL));
  CSClistPrint(list);
  CSClistPop(list, CSC_LIST_TAIL, &item, NULL);
  puts(item);
  CSC_FREE_FUNC(item);
  CSClistDel(list);
  SHOW(CSClistDel(list));
}

PRIVATE void symbols(void) {
  static const char *words[] = {"if", "else", ""};
  CSCsymTableType table = CSCsymtabNew("c", 0, words, 42, NULL, NULL, CSC_NO_PROFILING);
  CSCsymbolType pi, *copy;
  double fraction;
  CSCsymbolFloatInit(&pi, "pi", -1, 3.25f);
  CSCsymtabEntryPut(table, &pi);
  copy = CSCsymtabEntryGet(table, "pi", NULL);
  CSCurand(0, &fraction);
  CSCioInfoPrint("c", copy->name, "%.2f %ld %lld %.3f %s\n", copy->value.real, copy->type, 1LL << 40, fraction, "end");
  free(copy);
  copy = CSCsymtabEntryGet(table, "else", NULL);
  CSCsymbolIntPrint(copy);
  free(copy);
  CSCsymtabDel(table);
}

PRIVATE int client(int count, int tag, void *data) { return printf("%d %d %s, ", count, tag, (char *)data), CSC_NOTFOUND; }

PRIVATE void notifications(void) {
  CSCnotificationBoardType board = CSCnotificationBoardNew("c", NULL, NULL, CSC_NO_PROFILING);
  CSCboolean runs = CSC_TRUE;
  CSCnotificationNew(board, "saved", client);
  CSCnotificationRegister(board, "saved", "client", client, &runs, -2, "data");
  printf("%s", CSCstatStr(CSCnotificationPost(board, "saved")));
  CSCnotificationBoardDel(board);
}

PRIVATE void handler(int signo) { SHOW(signo); }

PRIVATE void signals(void) {
  CSCtimerType timer = CSCtimerInit();
  double seconds;
  int mode;
  signal(SIGUSR1, handler);
  SHOW(CSCsysInstallSignal(SIGUSR1, SIG_IGN, CSC_SIG_RESTART) == handler);
  raise(SIGUSR1);
  SHOW(CSCsysInstallSignal(SIGUSR1, SIG_DFL, CSC_SIG_RESTART) == SIG_IGN);
  SHOW(CSCsysInstallSignal(SIGKILL, handler, CSC_SIG_RESTART) == SIG_ERR);
  SHOW(CSCsysInstallSignal(SIGUSR1, handler, 2) == SIG_ERR && errno == EINVAL);
  for (mode = CSC_SIG_INTERRUPT; mode <= CSC_SIG_RESTART; mode++) {
    CSCsysInstallSignal(SIGALRM, handler, mode);
    CSCtimerMark(timer);
    alarm(1);
    CSCsysUsleep(3000000);
    CSCtimerDiff(timer, &seconds);
    SHOW(seconds);
  }
  CSCtimerDone(timer);
}

PRIVATE int onError(int status, int error, void *text) { return printf("%d %d %.10s ", status, error == EADDRINUSE, (char *)text); }

PRIVATE void sockets(void) {
  struct sockaddr_in name;
  socklen_t size = sizeof name;
  int listener, near, far;
  char port[8], text[6] = "";
  CSCsockPassiveTCP(&listener, "0", 1, NULL);
  getsockname(listener, (struct sockaddr *)&name, &size);
  sprintf(port, "%d", ntohs(name.sin_port));
  SHOW(CSCsockPassiveTCP(&near, port, 1, onError));
  if (CSCsockConnectTCP(&near, "127.0.0.1", port, onError) != CSC_OK) return;
  far = accept(listener, NULL, NULL);
  if (write(near, "hello", 5) == 5) CSCioRead(far, text, 5);
  printf("%s", text);
}

PRIVATE int half(int number) {
  ASSERT_RTN(number % 2 == 0, "half: odd", CSC_ERROR);
  return number / 2;
}

PRIVATE void assertions(void) {
  SHOW(half(3));
  ASSERT(half(4) == 2);
  ASSERT(half(4) == 3);
}

PUBLIC int main(int argc, char **argv) {
#define CASE(name) if (CSC_STREQ(argv[1], #name)) name()
  CASE(memlists);
  CASE(lists);
  CASE(symbols);
  CASE(notifications);
  CASE(signals);
  CASE(sockets);
  CASE(assertions);
  return 0;
}
