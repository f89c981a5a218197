/* The Gregorian calendar, extended to all years. Days are counted from 1 January 1970, and months from 0. */
#pragma once
#include <time.h>

enum { MINUTE = 60, HOUR = 3600, DAY = 86400, TM_YEAR_ZERO = 1900 };

static inline long long floor_divide(long long a, int b) { return a / b - (a % b < 0); }
static inline int floor_remainder(long long a, int b) { return a - floor_divide(a, b) * b; }

static inline long long year_of(const struct tm *fields) { return (long long)fields->tm_year + TM_YEAR_ZERO; }
static inline int days_in_year(long long year) { return 365 + (year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)); }

/* Day 0 was a Thursday. */
static inline int weekday_of(long long day) { return floor_remainder(day + 4, 7); }

/* The day on which a month starts. Month 12 is the next year's January, and so on in both directions. */
long long __first_day(long long year, int month);

/* Sets the month and the day of the month from a day of the year. */
void __set_month_and_day(struct tm *, long long year, int day_of_year);

/* What the fields come to if they are read as UTC. They may lie outside their ranges. */
time_t __join_time(const struct tm *);

/* The reverse. It gives NULL and EOVERFLOW for a year that no int holds. */
struct tm *__split_time(time_t, struct tm *);

/* English, as every locale here is. The first three letters are the abbreviation. */
extern const char __day_names[7][10], __month_names[12][10];

/* The format that a conversion such as %T stands for, or NULL. */
const char *__time_shorthand(int conversion);

/* What gmtime and localtime return. As on Linux, each overwrites the other's result. */
extern struct tm __shared_fields;
