#include <stdarg.h>

int printf(const char *, ...), puts(const char *);

union key { int number; char *text; };

char table[400];
int fwrite_calls;

int twice(int n) { return 2 * n; }
int key_number(union key k) { return k.number; }
int number_of(union key k) { return k.number; }
int none(void) { return 11; }
int narrow(signed char c) { return c; }
void shout(const char *text) { puts(text); }
void (*parts_address_of_shout(void))(const char *) { return shout; }
void log_fixed(const char *format, int a, const char *b) { printf(format, a, b); }

void fill_table(void) {
  for (int i = 0; i < 400; i++) table[i] = i;
}

#define SUM(value)                        \
  va_list args;                           \
  int sum = 0;                            \
  va_start(args, count);                  \
  while (count-- > 0) sum += value;       \
  va_end(args);                           \
  return sum

int total(int count, ...) { SUM(va_arg(args, int)); }
int sum_keys(int count, ...) { SUM(va_arg(args, union key).number); }

/* main.c has a static function of this name, which is not variadic. */
static int pick(int count, ...) { SUM(va_arg(args, int)); }
int (*static_variadic(void))(int, ...) { return pick; }

/* These are libc's names too. The optimiser turns fputs into fwrite. */
int link(int n) { return n + 1; }
void fwrite(void) { fwrite_calls++; }
