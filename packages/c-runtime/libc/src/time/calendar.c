/* Dates in UTC. Nothing here needs a time zone. */
#include "calendar.h"
#include "internal.h"

enum { DAYS_IN_400_YEARS = 146097 };

const char __day_names[7][10] = {"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"};
const char __month_names[12][10] = {"January", "February", "March",     "April",   "May",      "June",
                                    "July",    "August",   "September", "October", "November", "December"};

struct tm __shared_fields;

static long long leap_years_before(long long year) {
  return floor_divide(year - 1, 4) - floor_divide(year - 1, 100) + floor_divide(year - 1, 400);
}

static int days_before_month(long long year, int month) {
  static const short in_common_year[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};
  return in_common_year[month] + (month > 1 && days_in_year(year) == 366);
}

long long __first_day(long long year, int month) {
  year += floor_divide(month, 12);
  long long new_year = (year - 1970) * 365 + leap_years_before(year) - leap_years_before(1970);
  return new_year + days_before_month(year, floor_remainder(month, 12));
}

void __set_month_and_day(struct tm *fields, long long year, int day_of_year) {
  int month = 11;
  while (month > 0 && days_before_month(year, month) > day_of_year) month--;
  fields->tm_mon = month;
  fields->tm_mday = day_of_year - days_before_month(year, month) + 1;
}

time_t __join_time(const struct tm *fields) {
  long long day = __first_day(year_of(fields), fields->tm_mon) + fields->tm_mday - 1;
  return day * DAY + (time_t)fields->tm_hour * HOUR + (time_t)fields->tm_min * MINUTE + fields->tm_sec;
}

struct tm *__split_time(time_t time, struct tm *fields) {
  long long day = floor_divide(time, DAY);
  /* Years of the average length are never a whole year out, so this is the right year or one of the next two. */
  long long year = 1971 + floor_divide(day * 400, DAYS_IN_400_YEARS);
  while (__first_day(year, 0) > day) year--;
  if (year - TM_YEAR_ZERO != (int)(year - TM_YEAR_ZERO)) return errno = EOVERFLOW, NULL;

  int second = (time % DAY + DAY) % DAY;
  *fields = (struct tm){
      .tm_sec = second % MINUTE,
      .tm_min = second % HOUR / MINUTE,
      .tm_hour = second / HOUR,
      .tm_year = year - TM_YEAR_ZERO,
      .tm_wday = weekday_of(day),
      .tm_yday = day - __first_day(year, 0),
      .tm_zone = "GMT",
  };
  __set_month_and_day(fields, year, fields->tm_yday);
  return fields;
}

const char *__time_shorthand(int conversion) {
  switch (conversion) {
    case 'c': return "%a %b %e %H:%M:%S %Y";
    case 'D':
    case 'x': return "%m/%d/%y";
    case 'F': return "%Y-%m-%d";
    case 'r': return "%I:%M:%S %p";
    case 'R': return "%H:%M";
    case 'T':
    case 'X': return "%H:%M:%S";
    default: return NULL;
  }
}

struct tm *gmtime_r(const time_t *time, struct tm *fields) { return __split_time(*time, fields); }
struct tm *gmtime(const time_t *time) { return __split_time(*time, &__shared_fields); }

time_t timegm(struct tm *fields) {
  time_t time = __join_time(fields);
  return __split_time(time, fields) ? time : -1;
}

int dysize(int year) { return days_in_year(year); }
