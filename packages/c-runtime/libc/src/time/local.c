/* Between moments and local time. */
#include "calendar.h"
#include "internal.h"
#include "zone.h"

/* A lead that no zone has. */
enum { NO_LEAD = 100 * DAY };

/* How far ahead of time_t the zone's clocks are. */
static int lead_of(struct zone_period period) { return period.offset - period.leap_seconds; }

/* As in glibc, this one does not notice a change of TZ before tzset does. */
struct tm *localtime_r(const time_t *time, struct tm *fields) {
  struct zone_period period = __zone_at(*time);
  time_t wall;
  if (__builtin_add_overflow(*time, lead_of(period), &wall)) return errno = EOVERFLOW, NULL;
  if (!__split_time(wall, fields)) return NULL;
  fields->tm_sec += period.is_leap_second;
  fields->tm_isdst = period.is_dst;
  fields->tm_gmtoff = period.offset;
  fields->tm_zone = period.name;
  return fields;
}

struct tm *localtime(const time_t *time) {
  tzset();
  return localtime_r(time, &__shared_fields);
}

char *ctime(const time_t *time) { return asctime(localtime(time)); }
char *ctime_r(const time_t *time, char *text) { return asctime_r(localtime_r(time, &(struct tm){0}), text); }

/* The lead of the nearest period of the other kind, standard or summer time. With none near, they are an hour apart. */
static int lead_of_other_kind(time_t time, struct zone_period period) {
  /* A step is shorter than any period has been. The reach, about seven years, is as far as glibc looks. */
  enum { STEP = 167 * HOUR, REACH = 381 * STEP };
  for (int distance = STEP; distance <= REACH; distance += STEP) {
    struct zone_period other = __zone_at(time - distance);
    if (other.is_dst == period.is_dst) other = __zone_at(time + distance);
    if (other.is_dst != period.is_dst) return lead_of(other);
  }
  return lead_of(period) + (period.is_dst ? -HOUR : HOUR);
}

/*
 * The lead at the moment when the clocks show `wall`. Each guess gives a moment, whose real lead is the next guess.
 * A time that the clocks showed twice thus keeps the first guess, if it can. For one that they skipped, the guesses
 * swing between the two sides of the gap.
 */
static int lead_at_wall_time(time_t wall, int is_dst, int first_guess) {
  int guess = first_guess;
  struct zone_period one, other = __zone_at(wall - guess);
  for (int tries = 0; tries < 4 && lead_of(other) != guess; tries++) {
    one = other;
    guess = lead_of(one);
    other = __zone_at(wall - guess);
  }
  if (lead_of(other) == guess) {
    return is_dst < 0 || !is_dst == !other.is_dst ? guess : lead_of_other_kind(wall - guess, other);
  }
  /* In a gap, the side of the kind that was asked for decides; if none was, that of standard time. */
  if (one.is_dst != other.is_dst) return lead_of(one.is_dst == (is_dst > 0) ? one : other);
  /* Between two of one kind, no such time of that kind exists. Otherwise it is the side that was guessed first. */
  if (is_dst >= 0 && !is_dst == !one.is_dst) return NO_LEAD;
  return lead_of(one) == first_guess ? first_guess : lead_of(other);
}

time_t mktime(struct tm *fields) {
  static int last_lead;
  tzset();
  /* Seconds beyond the minute are time that passes, even across a change of the clocks. */
  int second = fields->tm_sec < 0 ? 0 : fields->tm_sec > 59 ? 59 : fields->tm_sec;
  time_t wall = __join_time(fields), beyond = fields->tm_sec - second;
  int lead = lead_at_wall_time(wall - beyond, fields->tm_isdst, last_lead);
  if (lead == NO_LEAD) return fail(EOVERFLOW);
  time_t time = wall - lead;
  if (!localtime_r(&time, fields)) return -1;
  last_lead = lead;
  return time;
}

time_t timelocal(struct tm *fields) { return mktime(fields); }
