#include <stdio.h>
#include <string.h>

char *gets(char *line) {
  char *end = line;
  int c;
  /* Checked mode sees memset, and would not see a plain store here. */
  while ((c = getchar()) != EOF && c != '\n') memset(end++, c, 1);
  if (c == EOF && end == line) return NULL;
  memset(end, 0, 1);
  return line;
}
