/* A client that has its own uses for names from unistd.h and from the manual's examples. */
#include <libcsc.h>

typedef long CSChashQueryType;
enum { F_OK = 100 };
static int link = 20;

static int read(const char *digits) { return atoi(digits); }

long own_names(void) {
  CSChashQueryType sum = F_OK + link + read("1") + CSC2x(1);
  return sum;
}
