/* In the old dialect, a time is a long. */
#include "scenarios.h"
#include <time.h>

extern long timezone;
extern char *tzname[];

SCENARIO(local_time) {
  long times[3];
  struct tm fields;
  char text[64];
  int i;
  times[0] = -1000000000, times[1] = 646833600, times[2] = 2147483647;
  for (i = 0; i < 3; i++) {
    fields = *localtime(&times[i]);
    strftime(text, sizeof text, "%F %T %Z %s", &fields);
    printf("%s %s %ld %s", text, tzname[1], timezone, ctime(&times[i]));
    SHOW(mktime(&fields));
    SHOW(timelocal(&fields));
  }
}
