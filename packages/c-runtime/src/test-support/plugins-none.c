#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

void no_header(void) { printf("%d %ld\n", ffs(1), strtol("4294967297", NULL, 10)); }
