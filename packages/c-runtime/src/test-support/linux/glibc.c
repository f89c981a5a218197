/* Where the standards leave a choice, and programs count on glibc's. */
#include "scenarios.h"
#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <wchar.h>

#define ERRNO_OF(...) (errno = 0, sink = (__VA_ARGS__), show_number(#__VA_ARGS__, errno))
static volatile long double sink;

SCENARIO(print_formats) {
  SHOW(printf("%qd %Ld %Lx %Zu %llf %5qu|%s\n", -5000000000LL, 6LL, 255LL, (size_t)7, 1.5L, 8LL, "end"));
  SHOW(printf("%p|%d|%8p|%f|%-8p|%*p|%Lg|%lld|%p\n", NULL, 1, NULL, 2.5, NULL, 6, NULL, 3.5L, 4LL, (void *)16));
  SHOW(printf("100%\n")), SHOW(printf("%d%, %y %5%|%s\n", 5, "end")), SHOW(printf("%2$qd %1$s\n", "a", 2LL));
  SHOW(printf("all 100%") < 0);
}

static void print_twice(const char *format, ...) {
  va_list args, copy;
  va_start(args, format), va_copy(copy, args);
  vprintf(format, args);
  SHOW(va_arg(copy, void *) == NULL);
}

SCENARIO(printing_leaves_the_arguments) { print_twice("%p\n", NULL); }

SCENARIO(scan_formats) {
  long long a = 0, b = 0;
  char word[9] = "";
  long double real = 0;
  SHOW(sscanf("5000000000 %qd% -7 1.5", "%Ld %8[%qd] %qi %Lf", &a, word, &b, &real));
  SHOW(a), SHOW_TEXT(word), SHOW(b), SHOW(real * 2);
}

SCENARIO(text_with_no_number) {
  ERRNO_OF(strtol("x", NULL, 10)), ERRNO_OF(strtoul("", NULL, 0)), ERRNO_OF(strtoll("-", NULL, 36));
  ERRNO_OF(strtoumax("x", NULL, 10)), ERRNO_OF(strtod("x", NULL)), ERRNO_OF(atof("")), ERRNO_OF(wcstol(L"x", NULL, 8));
  ERRNO_OF(strtoll("1", NULL, 1)), ERRNO_OF(strtoll("99999999999999999999", NULL, 10)), ERRNO_OF(strtod("1e999", NULL));
}

SCENARIO(maths_errors) {
  volatile double zero = 0, big = DBL_MAX;
  ERRNO_OF(sqrt(zero - 1)), ERRNO_OF(sqrtf(zero - 1)), ERRNO_OF(sqrtl(zero - 1)), ERRNO_OF(sqrt(zero));
  ERRNO_OF(log(zero)), ERRNO_OF(log(zero - 1)), ERRNO_OF(log(zero + 1)), ERRNO_OF(log10f(zero)), ERRNO_OF(log(zero + NAN));
  ERRNO_OF(exp(big)), ERRNO_OF(exp(-big)), ERRNO_OF(exp(zero - INFINITY)), ERRNO_OF(exp(zero + INFINITY));
  ERRNO_OF(pow(zero, zero - 1)), ERRNO_OF(pow(zero - 1, zero + 0.5)), ERRNO_OF(pow(big, zero - 3)), ERRNO_OF(pow(zero, zero + 3));
  ERRNO_OF(fmod(1, zero)), ERRNO_OF(fmodl(1, zero)), ERRNO_OF(acos(zero + 2)), ERRNO_OF(atanh(zero + 1));
  ERRNO_OF(sin(zero + INFINITY)), ERRNO_OF(cosh(big)), ERRNO_OF(hypot(big, big)), ERRNO_OF(ldexp(big, 9));
  ERRNO_OF(tgamma(zero - 1)), ERRNO_OF(tgamma(zero + 5)), ERRNO_OF(lgamma(zero)), SHOW(math_errhandling & MATH_ERRNO);
}

SCENARIO(random_sequences) {
  static int states[5][64];
  unsigned seed = 7;
  SHOW(rand()), SHOW(random()), srand(0), SHOW(rand()), srandom(4000000000u), SHOW(random());
  for (int i = 0; i < 1000; i++) rand();
  SHOW(rand()), SHOW(rand_r(&seed)), SHOW(rand_r(&seed));
  for (int i = 0; i < 5; i++) initstate(i + 2, (char *)states[i], i ? 16 << i : 8), SHOW(random()), SHOW(random());
  for (int i = 0; i < 5; i++) setstate((char *)states[i]), SHOW(random());
}

static int by_hundreds(const void *a, const void *b) { return *(const int *)a / 100 - *(const int *)b / 100; }
static int by_first(const void *a, const void *b, void *sign) { return (*(char *)a - *(char *)b) * *(int *)sign; }

SCENARIO(sorting_keeps_ties_in_order) {
  int numbers[700], sign = -1;
  for (int i = 0; i < 700; i++) numbers[i] = rand() % 900;
  qsort(numbers, 700, sizeof *numbers, by_hundreds);
  for (int i = 0; i < 700; i++) printf("%d ", numbers[i]);
  char words[] = "a1 b1 a2 c1 b2 a3 c2 ";
  qsort_r(words, 7, 3, by_first, &sign);
  SHOW_TEXT(words);
}

SCENARIO(options_after_operands) {
  char *words[] = {"prog", "in", "-a", "out", "-b", "x", "--", "-a", NULL};
  while (SHOW(getopt(8, words, "ab:") + 1) > 0) {}
  while (optind < 8) SHOW_TEXT(words[optind++]);
  char *stopping[] = {"prog", "-a", "command", "-a", NULL};
  for (optind = 0; SHOW(getopt(4, stopping, "+a") + 1) > 0;) {}
  SHOW(optind);
}

SCENARIO(full_memory_stream) {
  char bytes[8] = "";
  FILE *stream = fmemopen(bytes, sizeof bytes, "w");
  fputs("abc", stream), SHOW(fflush(stream)), SHOW_TEXT(bytes), SHOW(ftell(stream));
  fputs("defghijk", stream), SHOW(fflush(stream) == EOF), SHOW(ferror(stream) != 0), SHOW(memcmp(bytes, "abcdefg", 7));
  fclose(stream);
}
