/* libk's headers at work, one part for each argument. The last few parts are bugs, for checked mode to find. */
#include <k/core.h>
#include <k/def.h>
#include <k/io.h>
#include <k/magic.h>
#include <k/mem.h>
#include <k/str.h>
#include <k/type.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

_Static_assert(sizeof(word) == 4 && sizeof(sz) == 4 && sizeof(stat) == 1 && sizeof(s128) == 16, "32-bit Linux");

static void say(const char *format, ...) KAformat();
static int twice(int n) KApure;
static inline int thrice(int n) KAinline;
static void give_up(void) KAnoreturn;
static noreturn void stop(stat status) KAflatten;
static int spare KAunused, aligned KA(aligned(64), unused);

static int twice(int n) { return 2 * n; }
static inline int thrice(int n) { return 3 * n; }
static void give_up(void) { stop(kbad_temp); }
static void stop(stat status) { kstop(status); }

static void say(const char *format, ...) {
  va_list args;
  va_start(args, format);
  vprintf(format, args);
  va_end(args);
  putchar('\n');
}

static const char *program_name;
static void sign_off(void) { say("%s ends", program_name); }

static void core(kenv e) {
  bool fine = yes && !no && kokay(kscond_ok) && !kokay(kmcond_unnecessary) && !kfailed(kmcond_unnecessary);
  say("%d %d %s/%s/%d", fine, twice(thrice(7)), KVos, KVarch, KVbits);
  say("%s: %s: %s", kcondmodule(kmcond_no_room), kcondname(kmcond_no_room), kcondmessage(kmcond_no_room));
  for (kvar *var = e.vars; var->platform != null; var++) say("%s is %s", var->name.text, kgetvar(e, var->name.text));

  k_platform_syscall_arg args[] = { 99, 0, 0 };
  struct k_platform_syscall_answer answer = k_platform_syscall(k_platform_syscall_write, Kmsz(args), args);
  say("%ld %ld", answer.ret, answer.error);

  kiochan pipe = kiopipe().chan;
  char got[8];
  sz count;
  kiosend(pipe, (ksraw)Kstr("ping\n"), null);
  kiofinish(&pipe);
  say("%s", kcondname(kiorecvall(pipe, (ksraw){ sizeof got, got }, &count)));
  kiosend(e.std, (ksraw){ count, got }, null);
  kioclose(pipe);

  program_name = e.argv[0];
  atexit(sign_off);
}

static void destroy(void *object) { say("destroying %s", (char *)object); }

static void memory(void) {
  char fixed[] = "fixed";
  kmptr unmanaged = { kmkind_none, fixed, NULL };
  kmres block = kmheapa(6), shared = kmrefa(6, destroy), root = kmtreei(1), leaf = kmtreea(root.ptr, 1);
  kmcopy(shared.raw, unmanaged.ref, sizeof fixed);
  kmrefhold(shared.ptr);
  kmtaint(&block.ptr);
  say("%d %d %d", block.ptr.cell->kind == kmkind_heap, block.ptr.cell->shred, kmtreeparent(leaf.ptr).ref == root.raw);

  kmpool *pool = kmpooli(24, 0).raw;
  kmcond conds[] = {
    kmfree(unmanaged), kmheapf(block.raw), kmfree(block.ptr), kmtreemove(root.ptr, leaf.ptr), kmfree(root.ptr),
    kmfree(leaf.ptr), kmfree(shared.ptr), kmshred(shared.ptr), kmfree(kmpoola(pool).ptr), kmpoold(pool),
    kmheapa(-1).cond, kmlina(100).cond, /* Linear memory need not be released. */
  };
  for (sz i = 0; i < Kmsz(conds); i++) printf("%s ", kcondname(conds[i]) + strlen("kmcond_"));
}

/* The declarations have the forms that the manual's example of kscomp gives them. */
static void strings(void) {
  char mem[48];
  kmptr text = kmstat("Home");
  char *src = "/index.html";
  kmbuf buf = { sizeof mem, &mem, kmkind_none };
  kstr chain[] = { Kstr("<a href=\""), { 0, src }, Kstr("\">"), ksref(text), Kstr("</a>") };
  kscompc(Kmsz(chain), chain, &buf);
  say("%lu %lu", chain[0].size, chain[1].size);
  char *html = kscomp(Kmsz(chain), chain, &buf);
  say("%lu %s", chain[1].size, html);

  static kstr literal = Kstr("abc"), plain = { 0, "abc" };
  kstr forms[] = { literal, plain, { 3, kmstat("abcd") }, { 0, { kmkind_none, "abc", null } }, kstr("abc") };
  say("%s %lu", kscomp(Kmsz(forms), forms, &buf), literal.sz);
  buf.size = 4;
  html = kscomp(2, forms, &buf);
  say("%d %s", html == null, kcondname(buf.cond));

  kschain words = { kschain_kind_linked };
  ksbuf joined = { 0, null, ksalloc_alloc, kmkind_ref, null };
  kssplit(kstrim(kstr(" a,b,,c\n"), null), kstr(","), &words);
  ksjoin(&words, kstr("+"), &joined);
  ksfromint(&joined, kstoint(kstr("-7fffffffffffffff"), 16).value, 10);
  say("%s", joined.buf);
  kschainfree(&words);
  ksbuffree(&joined);
}

static void pool_overflow(void) {
  kmpool *pool = kmpoollini(16, 4).raw;
  char *first = kmpoola(pool).raw;
  kmpoola(pool);
  first[16] = 1; /* pool-overflow */
}

static void linear_after_release(void) {
  void *mark = kmlini();
  char *gone = kmlina(10).raw;
  kmlinf(mark);
  gone[0] = 1; /* linear-after-release */
}

static void orphan(void) {
  kmres root = kmtreei(1);
  char *child = kmtreea(root.ptr, 1).raw;
  kmfree(root.ptr);
  child[0] = 1; /* orphan */
}

stat entry(kenv e) {
  const char *part = e.argv[1];
  if (strcmp(part, "core") == 0) core(e);
  if (strcmp(part, "memory") == 0) memory();
  if (strcmp(part, "strings") == 0) strings();
  if (strcmp(part, "stop") == 0) atexit(sign_off), say("stopping"), give_up();
  if (strcmp(part, "exit") == 0) {
    char *held = kmheapa(1).raw;
    exit(held ? 3 : 4);
  }
  if (strcmp(part, "pool-overflow") == 0) pool_overflow();
  if (strcmp(part, "linear-after-release") == 0) linear_after_release();
  if (strcmp(part, "orphan") == 0) orphan();
  return kbad_ok;
}
