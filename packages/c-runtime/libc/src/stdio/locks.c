/* There is one thread, so it always holds every stream's lock. */
#include <stdio.h>

void flockfile(FILE *stream) {}
void funlockfile(FILE *stream) {}
int ftrylockfile(FILE *stream) { return 0; }
