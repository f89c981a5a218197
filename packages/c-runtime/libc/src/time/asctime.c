/* The fixed form of a date: "Thu Jan  1 00:00:00 1970\n". */
#include "calendar.h"
#include "internal.h"
#include <stdio.h>

static char *write_date(const struct tm *fields, char *text, int size) {
  if (!fields) return errno = EINVAL, NULL;
  if (year_of(fields) != (int)year_of(fields)) return errno = EOVERFLOW, NULL;
  const char *day = (unsigned)fields->tm_wday < 7 ? __day_names[fields->tm_wday] : "???";
  const char *month = (unsigned)fields->tm_mon < 12 ? __month_names[fields->tm_mon] : "???";
  int length = snprintf(text, size, "%.3s %.3s%3d %.2d:%.2d:%.2d %lld\n", day, month, fields->tm_mday, fields->tm_hour,
                        fields->tm_min, fields->tm_sec, year_of(fields));
  return length < size ? text : (errno = EOVERFLOW, NULL);
}

char *asctime_r(const struct tm *fields, char *text) { return write_date(fields, text, 26); }

char *asctime(const struct tm *fields) {
  static char text[sizeof "Thu Jan" + 5 * sizeof "-2147483648"];
  return write_date(fields, text, sizeof text);
}
