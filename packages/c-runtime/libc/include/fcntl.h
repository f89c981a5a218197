#pragma once
#include_next <fcntl.h>

/* WASI's own would drop the mode. */
int open(const char *, int, ...) __asm__("__undercroft_open");
