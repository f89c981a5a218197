/* Every other old program has a `getline` of its own. One that means POSIX's can call it undeclared. */
#ifndef __old_stdio_h
#define __old_stdio_h
#define getline __posix_getline
#include_next <stdio.h>
#undef getline
#endif
