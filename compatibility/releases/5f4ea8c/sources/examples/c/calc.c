/*
 * A 64-bit integer calculator on Lilium's threads and exceptions: one expression to a line, with + - * / % ( ).
 *
 *   echo '(2 + 3) * 7' | undercroft run calc.c
 *   echo '9223372036854775807 + 1' | undercroft run calc.c -- --saturate
 *
 * Each line runs as a thread of its own. An error is an exception that ends that thread and no other, so the parser
 * has no error paths. With --saturate, a handler mends each overflow and resumes.
 */
#include <ctype.h>
#include <inttypes.h>
#include <lilium/base.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DEEPEST_NESTING 200
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

/* Our own kinds of exception. */
#define EXCEPT_SYNTAX ((Uuid){0x9a41c6e07d3b52f8, 0x3f0c8d6a71e24b95})
#define EXCEPT_TOO_DEEP ((Uuid){0x8e17b0d94c62a3f5, 0xc45b27e908fd4a61})

typedef struct {
  const char *at, *end;
  int depth;
  int64_t value;
} Parser;

/* What goes with an overflow: where the result belongs, and the sign that it should have had. */
typedef struct {
  int64_t *result;
  int negative;
} Overflow;

static _Noreturn void fail(Uuid code, uint64_t info) {
  ExceptionStatusInfo status = {code, info, EREASON_USER};
  UnmanagedException(&status);
}

/* Returns only if a handler has mended `*result`. */
static void overflow(int64_t *result, int negative) {
  ExceptionStatusInfo status = {EXCEPT_ARITHMETIC_TRAP, 0, EREASON_USER};
  Overflow details = {result, negative};
  if (RaiseSynchronousException(&status, &details) < 0) UnmanagedException(&status);
}

static void saturate(ExceptionInfo *info, Handle *context) {
  if (UUID_EQUALS(info->status.except_code, EXCEPT_ARITHMETIC_TRAP)) {
    Overflow *details = info->except_addr_ref;
    *details->result = details->negative ? INT64_MIN : INT64_MAX;
    ExceptResumeAt(context, info->trigger_code_addr);
  }
  UnmanagedException(&info->status);
}

static int64_t apply(int64_t a, int op, int64_t b) {
  int64_t result = 0;
  if (op == '+' && __builtin_add_overflow(a, b, &result)) overflow(&result, b < 0);
  if (op == '-' && __builtin_sub_overflow(a, b, &result)) overflow(&result, b > 0);
  if (op == '*' && __builtin_mul_overflow(a, b, &result)) overflow(&result, (a < 0) != (b < 0));
  if (op != '/' && op != '%') return result;
  if (b == 0) fail(EXCEPT_ARITHMETIC_TRAP, EINFO_ARITHMETIC_TRAP_DIVIDE_ZERO);
  /* INT64_MIN / -1 is the one quotient that overflows. */
  if (b == -1) return op == '/' ? apply(0, '-', a) : 0;
  return op == '/' ? a / b : a % b;
}

/* The next character after any spaces, or EOF. */
static int peek(Parser *p) {
  while (p->at < p->end && isspace((unsigned char)*p->at)) p->at++;
  return p->at < p->end ? (unsigned char)*p->at : EOF;
}

/* Takes the next character if it is one of `set`, or else gives 0. */
static int take(Parser *p, const char *set) { return peek(p) > 0 && strchr(set, *p->at) ? *p->at++ : 0; }

static int64_t sum(Parser *p);

static int64_t factor(Parser *p) {
  int64_t value = 0;
  if (++p->depth > DEEPEST_NESTING) fail(EXCEPT_TOO_DEEP, 0);
  if (take(p, "-")) {
    value = apply(0, '-', factor(p));
  } else if (take(p, "(")) {
    value = sum(p);
    if (!take(p, ")")) fail(EXCEPT_SYNTAX, 0);
  } else {
    if (!isdigit(peek(p))) fail(EXCEPT_SYNTAX, 0);
    while (isdigit((unsigned char)*p->at)) value = apply(apply(value, '*', 10), '+', *p->at++ - '0');
  }
  p->depth--;
  return value;
}

static int64_t product(Parser *p) {
  int64_t value = factor(p);
  for (int op; (op = take(p, "*/%"));) value = apply(value, op, factor(p));
  return value;
}

static int64_t sum(Parser *p) {
  int64_t value = product(p);
  for (int op; (op = take(p, "+-"));) value = apply(value, op, product(p));
  return value;
}

static void evaluate(void *parser) {
  Parser *p = parser;
  p->value = sum(p);
  if (peek(p) != EOF) fail(EXCEPT_SYNTAX, 0);
}

static const char *describe(const ExceptionStatusInfo *status) {
  if (UUID_EQUALS(status->except_code, EXCEPT_SYNTAX)) return "syntax error";
  if (UUID_EQUALS(status->except_code, EXCEPT_TOO_DEEP)) return "nested too deeply";
  return status->except_info & EINFO_ARITHMETIC_TRAP_DIVIDE_ZERO ? "division by zero" : "overflow";
}

int main(int argc, char **argv) {
  if (argc > 2 || (argc == 2 && strcmp(argv[1], "--saturate") != 0)) {
    fputs("usage: calc [--saturate] < expressions\n", stderr);
    return 64;
  }
  SysResult status = SetExceptionHandler(argc == 2 ? saturate : NULL, (KSlice){NULL, 0}).status;
  if (status < 0) {
    fprintf(stderr, "calc: cannot set the handler: %s\n", LiliumErrorMessage(status));
    return 71;
  }

  char *line = NULL;
  size_t capacity = 0;
  int failed = 0;
  ssize_t length;
  for (int number = 1; (length = getline(&line, &capacity, stdin)) > 0; number++) {
    Parser parser = {line, line + length, 0, 0};
    ExceptionStatusInfo fatal;
    if (number == 1 && strncmp(line, BYTE_ORDER_MARK, 3) == 0) parser.at += 3;
    if (peek(&parser) == EOF) continue;
    if (LiliumRunThread(evaluate, &parser, &fatal) == 0) {
      printf("%" PRId64 "\n", parser.value);
    } else {
      fprintf(stderr, "line %d: %s\n", number, describe(&fatal));
      failed = 1;
    }
  }
  free(line);
  if (!feof(stdin)) {
    perror("calc: cannot read");
    return 74;
  }
  return failed ? 65 : 0;
}
