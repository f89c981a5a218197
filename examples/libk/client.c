/* A client in the style of libk's manuals, in both revisions. The first argument picks a part. */
#include <k/cli.h>
#include <k/core.h>
#include <k/def.h>
#include <k/internal.egroup.h>
#include <k/io.h>
#include <k/magic.h>
#include <k/mem.h>
#include <k/str.h>
#include <k/type.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef KFenv_posix
#error the platform is POSIX
#endif

/* A program may declare the functions again. */
sz kcli_parse(kcli_set set);
kmres kmheapa(sz size);

KA(noreturn) static void die(void) { kstop(kbad_mem); }
KA(cold, noreturn, format(printf, 1, 2)) static void die_saying(const char *text, ...) { (void)text, die(); }
KAnoreturn KAunused static void die_gnu(void) { die(); }
noreturn KA(unused) static void die_c11(void) { die(); }
KApure KAinline static inline word twice(word n) { return 2 * n; }
KAflatten static int positive(int n) { if (n > 0) return n; die_saying("%d", n); }

typedef kstr text;
struct named { int id; kstr name; };
static const struct named table[] = {{1, {0, "one"}}, {2, Kstr("two")}, {.name = {0, "three"}}};

static void strings(kenv e) {
  char mem[64], *src = "/a";
  const char *hello = "hello\n";
  kmptr label = kmstat("A");
  kmbuf buf = {sizeof mem, &mem, kmkind_none};
  kstr chain[] = {Kstr("<a href=\""), {0, src}, Kstr("\">"), ksref(label), Kstr("</a>")};
  puts(kscomp(Kmsz(chain), chain, &buf));

  kstr const a = {0, "ab"};
  static text b[2][1] = {{{0, "abc"}}, {{0, "d"}}};
  struct named c = {7, {0, "abcd"}}, d = {8, {0, label}};
  struct kvar v = {{0, "N"}, {0, "value"}, "N=value"};
  ksraw raw = {6, hello};
  struct ksbuf whole = {sizeof mem, mem, ksalloc_static, kmkind_none, null};
  struct kschain pieces = {kschain_kind_linked, kmkind_none, null, 0, 0};
  printf("%lu %lu %lu %lu %lu %s %lu %lu\n", kslen(a), kslen(b[0][0]), kslen(c.name), kslen(d.name), kslen(v.val),
         (char *)table[2].name.ptr.ref, whole.sz, pieces.ptrc);
  fflush(stdout);
  kiosend(e.std, raw, null);
}

static void names(void) {
  enum kmcond m = kmcond_ok;
  enum kscond s = kscond_ok;
  enum kiocond i = kiocond_id;
  enum kcli_cond c = kcli_cond_ok;
  kcli_cond failed = kcli_cond_fail;
  enum kbad status = kbad_ok;
  kcond all[] = {m, s, i, c};
  for (sz n = 0; n < Kmsz(all); n++) printf("%d ", kokay(all[n]) && all[n] % kglobal_module_offset == 0);

  void *block = null;
  struct kmpool *pool = kmpooli(8, 1).raw;
  kmptr root = kmtreei(8).ptr;
  struct kmnode *node = root.cell;
  struct kmref *ref = null;
  kmres later = kmheapa(twice(positive(4)));
  kmcond earlier = kmheapa(&block, 16);
  k_platform_syscall_arg zero = 0;
  struct k_platform_syscall_answer answer = k_platform_syscall(k_platform_syscall_brk, 1, &zero);
  printf("%d %d %d %d %d\n", kokay(failed), status + !!ref, node->kind == kmkind_tree, kokay(earlier) && kokay(kmheapf(block)),
         (void *)answer.ret == kmlini());
  kmfree(later.ptr), kmfree(root), kmpoold(pool);
}

#define NO_VERSION 0
#define COUNTED(array) array, Kmsz(array)

static void sets(kenv e) {
  kcli_flag zebra;
  const char *user;
  long age = 0;
  kcli_param params[] = {
      {"user", kcli_param_string, kcli_class_required, &user, "the user to log in as"},
      Kcli_param(age, dec, optional, "the age of the user"),
  };
  kcli_opt options[] = {{'z', "zebra", kcli_opt_flag, &zebra, "a striped equine"}};
  const char *version = "1";
  const kcli_set all[] = {
      {"early", e.argc, e.argv, "argc first", params, Kmsz(params), options, Kmsz(options)},
      {"later", e.args, e.argc, "no version", params, Kmsz(params), options, Kmsz(options)},
      {"whole", version, e.args, e.argc, "a version", params, Kmsz(params), options, Kmsz(options)},
      {"macros", NO_VERSION, e.args, e.argc, "pairs", COUNTED(params), COUNTED(options)},
      {"literal", (const char *[]){"x", "ada", "7", "-z"}, 4, null, COUNTED(params), COUNTED(options)},
  };
  sz (*parse)(kcli_set) = kcli_parse;
  for (sz n = 0; n < Kmsz(all); n++) {
    sz count = n == 0 ? kcli_parse(&all[n]) : n == 1 ? kcli_parse(all[n]) : parse(all[n]);
    printf("%lu %s %ld %d; ", count, user, age, zebra);
  }
  kcli_set bare = {"bare", e.argc, e.argv};
  kcli_usage(&bare, e.err);
}

static void errors(kenv e) {
  kcli_set first = {"first", null, e.args, e.argc}, other = {"other", null, e.args, 1};
  kcli_parse(first);
  kcli_usage(other, e.std);
  kcli_parse(other);
  kcli_usage(first, e.std);
}

static kmptr inner;
static const char *ending;

static void second(void *object) { kmheapf(*(void **)object), puts("second"), fflush(stdout); }

static void first(KAunused void *object) {
  kmreff(inner), puts("first"), fflush(stdout);
  if (strcmp(ending, "kstop") == 0) kstop(5);
  if (strcmp(ending, "exit") == 0) exit(5);
  if (strcmp(ending, "abort") == 0) abort();
  if (strcmp(ending, "trap") == 0) __builtin_trap();
  if (strcmp(ending, "fault") == 0) kmzero(null, 1);
}

stat entry(kenv e) {
  if (strcmp(e.args[1], "strings") == 0) strings(e);
  if (strcmp(e.args[1], "names") == 0) names();
  if (strcmp(e.args[1], "sets") == 0) sets(e);
  if (strcmp(e.args[1], "errors") == 0) errors(e);
  if (strcmp(e.args[1], "destructors") == 0) {
    ending = e.args[2];
    inner = kmrefa(8, second).ptr;
    *(void **)inner.ref = kmheapa(1).raw;
    kmreff(kmrefa(8, first).ptr);
  }
  return kbad_ok;
}
