#include <time.h>

/* Local time is UTC. */
void tzset(void) {}
