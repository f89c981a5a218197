/* The first argument names the function to run. A CHECK that holds prints nothing. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#define CHECK(condition) ((condition) ? 0 : printf("FAILED at line %d: %s\n", __LINE__, strerror(errno)))
#define SCENARIO(name) if (strcmp(argv[1], #name) == 0) return name(), puts("done"), 0
