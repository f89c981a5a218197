/* The message of each errno, in the platform's words, which are glibc's. */
#include "internal.h"
#include <stdio.h>
#include <string.h>

/* What came before strerror. */
const char *const sys_errlist[] = {
#include <linux-abi/messages.h>
};
const int sys_nerr = sizeof sys_errlist / sizeof *sys_errlist;

char *strerror(int error) {
  static char unknown[32];
  if (error >= 0 && error < sys_nerr) return (char *)sys_errlist[error];
  snprintf(unknown, sizeof unknown, "Unknown error %d", error);
  return unknown;
}

char *strerror_l(int error, locale_t locale) { return strerror(error); }

int strerror_r(int error, char *text, size_t size) {
  size_t length = strlcpy(text, strerror(error), size);
  return error < 0 || error >= sys_nerr ? EINVAL : length >= size ? ERANGE : 0;
}
