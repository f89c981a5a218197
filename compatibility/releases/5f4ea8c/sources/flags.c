#include <flag.h>
#include <stdio.h>
#include <stdlib.h>

#if defined REMOVED || GIVEN != 2
#error "-D or -U did nothing"
#endif

int main(void) {
  char *block = malloc(8);
  if (!block) return 3;
  puts(FROM_HEADER);
  free(block);
}
