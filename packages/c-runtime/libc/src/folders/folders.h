/* What the walks over folders share. */
#pragma once
#include <string.h>

static inline int is_dot_or_dot_dot(const char *name) { return strcmp(name, ".") == 0 || strcmp(name, "..") == 0; }
