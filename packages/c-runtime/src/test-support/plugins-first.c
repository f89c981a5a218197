#include <cportlib.h>

#include <ctype.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

void header_first(void) { printf("%d %ld\n", ffs(1), strtol("4294967297", NULL, 10)); }
