/* Calls that x86 lets pass. Each function of parts.c is declared here in some way other than the true one. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

union key { int number; char *text; };
struct halves { short low, high; };
struct three { char a, b, c; };
struct wide { int a, b; };

int twice(), key_number(), total(), none();
int shout(const char *);
void log_fixed(const char *, ...);
int sum_keys(int count, ...), narrow(signed char), number_of(union key);
int (*parts_address_of_shout(void))(const char *);
int (*static_variadic(void))();
void fill_table(void);

int count;
char table[4];

static int local_twice(n) int n; { return 2 * n; }
static int pick(int a, int b) { return a - b; }
static int negative(signed char c) { return c < 0; }
static long long big(long long n) { return n << 33; }
static void farewell(void) { puts("bye"); }

static int read_aggregates(int unused, ...) {
  va_list args;
  va_start(args, unused);
  struct halves h = va_arg(args, struct halves);
  struct three t = va_arg(args, struct three);
  struct wide w = va_arg(args, struct wide);
  union key pointed = *va_arg(args, union key *);
  long double last = va_arg(args, long double);
  va_end(args);
  return printf("%d %d %c%c%c %d %d %d %d\n", h.low, h.high, t.a, t.b, t.c, w.a, w.b, pointed.number, (int)last);
}

static void words(void) {
  union key text = {.text = "apple"}, number = {.number = 21};
  struct halves halves = {1, 2};
  printf("%s %d %x\n", text, number, halves);
  printf("%d %d %d %d\n", twice(number), ((int (*)())local_twice)(number), key_number(5), key_number(number));
  printf("%d %d\n", sum_keys(3, number, 4, number), number_of(number));
  read_aggregates(0, halves, (struct three){'x', 'y', 'z'}, (struct wide){7, 8}, &number, 9.0L);
}

static void direct(void) {
  shout("no result");
  log_fixed("%d %s\n", 3, "through dots");
  printf("%d %d %d\n", total(2, 10, 20), total(1, 5), none(1, 2.5));
  printf("%d %d\n", narrow(-3), parts_address_of_shout() == shout);
}

/* They are volatile so that the optimiser cannot see the callee. */
static void pointers(void) {
  void (*volatile release)(void *) = (void (*)(void *))fclose;
  void (*volatile say)(const char *, ...) = (void (*)(const char *, ...))printf;
  int (*volatile any)() = (int (*)())printf;
  int (*volatile right)(const char *, ...) = printf;
  int (*volatile small)(signed char) = negative;
  int (*volatile dotted)(int, ...) = (int (*)(int, ...))pick;
  int (*volatile by_value)(union key) = number_of;
  union key number = {.number = 21};
  release(tmpfile());
  say("%s %.1f %lld\n", "void", 1.5, 1LL << 40);
  any("%d\n", 7);
  right("%s\n", "right");
  printf("%d %d %d\n", small(-1), dotted(9, 4), by_value(number));
  any = twice, printf("%d ", any(number));
  any = (int (*)())number_of, printf("%d ", any(6));
  any = static_variadic(), printf("%d ", any(2, 30, 40));
  any = (int (*)())big, printf("%d\n", any(1));
  any = (int (*)())farewell, any(1, 2, 3);
}

static void variables(void) {
  fill_table();
  printf("%d %d\n", count, table[3]);
}

static void names(void) {
  extern int fwrite_calls;
  fputs("libc's\n", stdout);
  printf("%d %d\n", ((int (*)(int))link)(6), fwrite_calls);
}

int main(int argc, char **argv) {
  if (!strcmp(argv[1], "words")) words();
  if (!strcmp(argv[1], "direct")) direct();
  if (!strcmp(argv[1], "pointers")) pointers();
  if (!strcmp(argv[1], "variables")) variables();
  if (!strcmp(argv[1], "names")) names();
  if (!strcmp(argv[1], "overflow")) {
    volatile int past = 400;
    table[past] = 1;
  }
}
