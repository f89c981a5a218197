/* Each way in which a value or a function crosses between C and Lilium. The argument names the case to run. */
#include <lilium/base.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SHOW(value) printf("%ld ", (long)(value))
#define NO_OPTIONS ((KSlice){NULL, 0})

static const ExceptionStatusInfo aborted = {EXCEPT_ABORT, 0, 1024};

static void borrow(void *shared) {
  Handle *hdl = UpgradeSharedHandle(shared).value;
  SHOW(CheckHandleRight(hdl, KSTR("IDENTIFY")));
  SHOW(CheckHandleRight(hdl, KSTR("JoinThread")));
}

static void identify(void *hdl) { SHOW(IdentifyHandle(hdl)); }

static void handles(void) {
  Handle *hdl = LiliumOpenThread().value;
  SHOW(IdentifyHandle(hdl));
  DropHandleRight(hdl, KSTR("JoinThread"));
  LiliumRunThread(identify, hdl, NULL);
  LiliumRunThread(borrow, ShareHandle(hdl).value, NULL);
  SHOW(CheckHandleRight(hdl, KSTR("\xff")));
  SHOW(CheckHandleRight(hdl, (KStr){NULL, 1}));
  CloseHandle(hdl);
  printf("%s %d", LiliumErrorName(DuplicateHandle(hdl).status), LiliumErrorName(0) == NULL);
}

static void confine(void *context) {
  SHOW(InstallSecurityContext(UpgradeSharedHandle(context).value));
  SHOW(CheckProcessPermission(NULL, KSTR("IDENTIFY"), NULL));
  SHOW(SetExceptionHandler(NULL, NO_OPTIONS).status);
  SHOW(LiliumOpenProcess().status);
}

static void contexts(void) {
  Handle *context = CreateSecurityContext().value;
  PermissionObject process = {.process = {LiliumOpenProcess().value}};
  GrantProcessPermission(context, KSTR("IDENTIFY"), &process);
  SetResourceLimit(context, KSTR("LIVE_HANDLES"), 3);
  GrantHandleRight(context, KSTR("ENDORSED"));
  LiliumRunThread(confine, ShareHandle(context).value, NULL);
  printf("%lu", GetResourceLimit(NULL, KSTR("LIVE_HANDLES")).value);
}

static void info(void) {
  SysInfoRequest requests[2] = {{.head = {SYSINFO_REQUEST_OS_VERSION}},
                                {.head = {PROCINFO_XSAVE_FEATURES, OPTION_FLAG_IGNORE}}};
  KStrBuf *name = &requests[0].os_version.osvendor_name;
  SHOW(GetSystemInfo((KSliceMut){requests, 2}));
  name->buf = malloc(name->len);
  SHOW(GetSystemInfo((KSliceMut){requests, 2}));
  printf("%.*s %u %u", (int)name->len, name->buf, requests[0].os_version.os_minor, requests[1].head.flags);
  free(name->buf);
}

static void resumeWithEax(ExceptionInfo *info, Handle *context) {
  SHOW(info->last_exception_info != NULL);
  if (!info->last_exception_info) SHOW(RaiseSynchronousException(&info->status, (void *)5));
  ExceptSetGpReg(context, 0, info->except_addr_ref);
  ExceptResumeAt(context, info->trigger_code_addr);
}

static void nesting(void) {
  SHOW(SetExceptionHandler(resumeWithEax, NO_OPTIONS).value == NULL);
  SHOW(RaiseSynchronousException(&aborted, (void *)9));
  SHOW(SetExceptionHandler((ExceptionHandler)&aborted, NO_OPTIONS).status);
  SHOW(SetExceptionHandler(NULL, NO_OPTIONS).value == resumeWithEax);
}

static SysResult landing(void) { return 77; }
static void resumeElsewhere(ExceptionInfo *info, Handle *context) { ExceptResumeAt(context, landing); }

static void batch(void) {
  SystemFunction calls[] = {
      {SYS_SetExceptionHandler, NULL, {resumeElsewhere}},
      {SYS_RaiseSynchronousException, NULL, {(void *)&aborted}},
      {17},
      {SYS_CreateSecurityContext},
  };
  SHOW(DispatchSystemCalls((KSliceMut){calls, 4}));
  for (int i = 0; i < 4; i++) SHOW(calls[i].number_and_status);
  SHOW(LiliumSyscall(SYS_IdentifyHandle, (uintptr_t)calls[3].value, 0, 0, 0, 0, 0).status);
}

static jmp_buf outside;
static Handle *left;

static void unwind(ExceptionInfo *info, Handle *context) {
  left = context;
  longjmp(outside, 1);
}

static void unwinding(void) {
  /* More than can nest, so each must have been left. */
  volatile int jumps = 0;
  SetExceptionHandler(unwind, NO_OPTIONS);
  if (setjmp(outside)) jumps++;
  if (jumps < 100) RaiseSynchronousException(&aborted, NULL);
  SHOW(jumps);
  SHOW(IdentifyHandle(left));
}

static void ignore(ExceptionInfo *info, Handle *context) {}
static void raiseAbort(void *data) { RaiseSynchronousException(&aborted, data); }
static void leave(void *status) { exit((int)status); }

static void threads(void) {
  ExceptionStatusInfo fatal = {UUID_NIL};
  SetExceptionHandler(ignore, NO_OPTIONS);
  SHOW(LiliumRunThread(raiseAbort, NULL, &fatal));
  SHOW(UUID_EQUALS(fatal.except_code, EXCEPT_ABORT));
  SHOW(fatal.except_reason);
  SHOW(LiliumRunThread(NULL, NULL, NULL));
  SHOW(LiliumRunThread(leave, (void *)1, (void *)4));
  LiliumRunThread(leave, (void *)3, NULL);
}

static void unmanaged(void) {
  printf("before");
  raiseAbort(NULL);
}

int main(int argc, char **argv) {
#define CASE(name) if (strcmp(argv[1], #name) == 0) name()
  CASE(handles);
  CASE(contexts);
  CASE(info);
  CASE(nesting);
  CASE(batch);
  CASE(unwinding);
  CASE(threads);
  CASE(unmanaged);
  return 0;
}
