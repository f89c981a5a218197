/* What came before strerror. It is linked only into a program that mentions it. */
#include <errno.h>
#include <string.h>

char *sys_errlist[ENOTCAPABLE + 1];
int sys_nerr = ENOTCAPABLE + 1;

__attribute__((constructor)) static void fill_error_list(void) {
  for (int number = 0; number < sys_nerr; number++) sys_errlist[number] = strerror(number);
}
