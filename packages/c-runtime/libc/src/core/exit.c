#include "internal.h"
#include <stdlib.h>
#include <unistd.h>

int __cxa_atexit(void (*)(void *), void *, void *);

/* The exit call, and an end to the program even if an injected fault makes that fail. */
IMPORT("undercroft", exit) _Noreturn void __end_program(int status);

void _exit(int status) { __end_program(status); }
void _Exit(int status) { _exit(status); }

static void run_at_exit(void *function) { __call_loosely(function, 0); }

int REPLACED(atexit)(void (*function)(void)) { return __cxa_atexit(run_at_exit, function, NULL); }
