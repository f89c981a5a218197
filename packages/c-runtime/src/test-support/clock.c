/* Prints local time at each moment in its arguments, or takes an argument as a new TZ. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

int main(int argc, char **argv) {
  for (int i = 1; i < argc; i++) {
    char text[80];
    time_t time = atoll(argv[i]);
    if (strchr(argv[i], '=')) {
      putenv(argv[i]);
      continue;
    }
    strftime(text, sizeof text, "%F %H:%M %z %Z", localtime(&time));
    printf("%s %ld\n", text, timezone);
  }
  return 0;
}
