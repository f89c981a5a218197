/* The names of the system. */
#include "internal.h"
#include <linux-abi/struct-utsname.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

_Static_assert(sizeof(struct utsname) == sizeof(struct linux_utsname), "uname fills the program's struct");

int uname(struct utsname *names) { return SYSCALL(SYS_uname, names); }

int gethostname(char *name, size_t size) {
  struct utsname names;
  if (uname(&names) < 0) return -1;
  size_t needed = strlen(names.nodename) + 1;
  memcpy(name, names.nodename, needed < size ? needed : size);
  return needed <= size ? 0 : fail(ENAMETOOLONG);
}

int getdomainname(char *name, size_t size) {
  struct utsname names;
  if (uname(&names) < 0) return -1;
  strncpy(name, names.domainname, size);
  return 0;
}
