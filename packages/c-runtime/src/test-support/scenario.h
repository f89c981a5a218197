/* A test program does what its first argument names. */
#include <stdio.h>
#include <string.h>

#define SCENARIO(name) if (strcmp(argv[1], #name) == 0) return name(), 0
