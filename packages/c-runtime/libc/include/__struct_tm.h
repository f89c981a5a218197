/* wasi-libc's layout, with Linux's type for the offset. */
#pragma once
struct tm {
  int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst;
  long __tm_gmtoff;
  const char *__tm_zone;
  int __tm_nsec;
};
