/* strptime, with glibc's conversions, and the fields that it works out from others. */
#include "calendar.h"
#include <ctype.h>
#include <string.h>
#include <strings.h>

struct parser {
  const char *text;
  struct tm *fields;
  /* Which fields the text gave. `date` is any of year, month and day. */
  struct { char date, month, day, weekday, day_of_year, short_year, hour_of_12, century, week; } has;
  int is_afternoon, century, week;
  /* 0 if weeks start on Sunday, 1 if on Monday. */
  int first_weekday;
};

/* Each read_ function gives whether the text matched, and moves past it. */
static int read_format(struct parser *, const char *format);

static int skip_spaces(struct parser *in) {
  while (isspace(*in->text)) in->text++;
  return 1;
}

/* Stores the number less `origin`. It stops where one more digit must exceed `most`, so numbers need no separator. */
static int read_number(struct parser *in, int least, int most, int *field, int origin) {
  skip_spaces(in);
  if (!isdigit(*in->text)) return 0;
  int value = 0;
  for (int room = most; room > 0 && value * 10 <= most && isdigit(*in->text); room /= 10) {
    value = value * 10 + *in->text++ - '0';
  }
  if (value < least || value > most) return 0;
  *field = value - origin;
  return 1;
}

static int read_word(struct parser *in, const char *word, size_t length) {
  if (strncasecmp(in->text, word, length) != 0) return 0;
  in->text += length;
  return 1;
}

static int read_name(struct parser *in, const char (*names)[10], int count, int *field) {
  for (int i = 0; i < count; i++) {
    if (read_word(in, names[i], strlen(names[i])) || read_word(in, names[i], 3)) return *field = i, 1;
  }
  return 0;
}

static int read_seconds_since_1970(struct parser *in) {
  time_t time = 0;
  if (!isdigit(*in->text)) return 0;
  while (isdigit(*in->text)) {
    if (__builtin_mul_overflow(time, 10, &time) || __builtin_add_overflow(time, *in->text++ - '0', &time)) return 0;
  }
  return localtime_r(&time, in->fields) != NULL;
}

static int read_two_digits(struct parser *in, int *value) {
  if (!isdigit(in->text[0]) || !isdigit(in->text[1])) return 0;
  *value = (in->text[0] - '0') * 10 + in->text[1] - '0';
  in->text += 2;
  return 1;
}

/* Z, +hh, +hhmm or +hh:mm. */
static int read_offset(struct parser *in) {
  skip_spaces(in);
  int sign = *in->text++, hours = 0, minutes = 0;
  if (sign != 'Z') {
    if ((sign != '+' && sign != '-') || !read_two_digits(in, &hours)) return 0;
    if (in->text[0] == ':' && isdigit(in->text[1])) in->text++;
    if (isdigit(*in->text) && (!read_two_digits(in, &minutes) || minutes > 59)) return 0;
  }
  in->fields->tm_gmtoff = (sign == '-' ? -1 : 1) * (hours * HOUR + minutes * MINUTE);
  return 1;
}

static int read_conversion(struct parser *in, int conversion) {
  struct tm *fields = in->fields;
  int unused;
  const char *shorthand = __time_shorthand(conversion);
  if (shorthand) {
    struct tm before = *fields;
    return read_format(in, shorthand) || (*fields = before, 0);
  }
  switch (conversion) {
    case 'a':
    case 'A': in->has.weekday = 1; return read_name(in, __day_names, 7, &fields->tm_wday);
    case 'b':
    case 'B':
    case 'h': in->has.date = in->has.month = 1; return read_name(in, __month_names, 12, &fields->tm_mon);
    case 'C': in->has.date = in->has.century = 1; return read_number(in, 0, 99, &in->century, 0);
    case 'd':
    case 'e': in->has.date = in->has.day = 1; return read_number(in, 1, 31, &fields->tm_mday, 0);
    case 'H':
    case 'k': in->has.hour_of_12 = 0; return read_number(in, 0, 23, &fields->tm_hour, 0);
    case 'I':
    case 'l': in->has.hour_of_12 = 1; return read_number(in, 1, 12, &fields->tm_hour, 0) && (fields->tm_hour %= 12, 1);
    case 'j': in->has.day_of_year = 1; return read_number(in, 1, 366, &fields->tm_yday, 1);
    case 'm': in->has.date = in->has.month = 1; return read_number(in, 1, 12, &fields->tm_mon, 1);
    case 'M': return read_number(in, 0, 59, &fields->tm_min, 0);
    case 'n':
    case 't': return skip_spaces(in);
    case 'p': return (in->is_afternoon = read_word(in, "PM", 2)) || read_word(in, "AM", 2);
    case 's': return read_seconds_since_1970(in);
    case 'S': return read_number(in, 0, 61, &fields->tm_sec, 0);
    case 'u': in->has.weekday = 1; return read_number(in, 1, 7, &fields->tm_wday, 0) && (fields->tm_wday %= 7, 1);
    case 'w': in->has.weekday = 1; return read_number(in, 0, 6, &fields->tm_wday, 0);
    case 'U':
    case 'W':
      in->has.week = 1;
      in->first_weekday = conversion == 'W';
      return read_number(in, 0, 53, &in->week, 0);
    case 'y':
      in->has.date = in->has.short_year = 1;
      if (!read_number(in, 0, 99, &fields->tm_year, 0)) return 0;
      if (fields->tm_year < 69) fields->tm_year += 100;
      return 1;
    case 'Y':
      in->has.date = 1;
      in->has.short_year = 0;
      return read_number(in, 0, 9999, &fields->tm_year, TM_YEAR_ZERO);
    case 'z': return read_offset(in);
    case '%': return read_word(in, "%", 1);

    /* As in glibc, the rest must match, and set no field. */
    case 'g': return read_number(in, 0, 99, &unused, 0);
    case 'V': return read_number(in, 0, 53, &unused, 0);
    case 'G':
      if (!isdigit(*in->text)) return 0;
      while (isdigit(*in->text)) in->text++;
      return 1;
    case 'Z':
      skip_spaces(in);
      while (*in->text && !isspace(*in->text)) in->text++;
      return 1;
    default: return 0;
  }
}

static int read_format(struct parser *in, const char *format) {
  for (; *format; format++) {
    if (isspace(*format)) {
      skip_spaces(in);
    } else if (*format != '%') {
      if (*in->text++ != *format) return 0;
    } else {
      /* strftime's flags and width are allowed, so that one format serves both. */
      format += 1 + strspn(format + 1, "_-0^#");
      while (isdigit(*format)) format++;
      if (*format == 'E' || *format == 'O') {
        const char *allowed = *format++ == 'E' ? "cCxXyY" : "bBdehHImMSUVwWy";
        if (!strchr(allowed, *format)) return 0;
      }
      if (!read_conversion(in, *format)) return 0;
    }
  }
  return 1;
}

static void derive_month_and_day(struct parser *in) {
  struct tm derived;
  __set_month_and_day(&derived, year_of(in->fields), in->fields->tm_yday);
  if (!in->has.month) in->fields->tm_mon = derived.tm_mon;
  if (!in->has.day) in->fields->tm_mday = derived.tm_mday;
  in->has.month = in->has.day = 1;
}

static void derive_fields(struct parser *in) {
  struct tm *fields = in->fields;
  if (in->has.hour_of_12 && in->is_afternoon) fields->tm_hour += 12;
  if (in->has.century) fields->tm_year = in->century * 100 - TM_YEAR_ZERO + (in->has.short_year ? fields->tm_year % 100 : 0);

  long long new_year = __first_day(year_of(fields), 0);
  if (in->has.date && in->has.day_of_year && !in->has.weekday) derive_month_and_day(in);
  if (in->has.date && (unsigned)fields->tm_mon < 12) {
    long long day = __first_day(year_of(fields), fields->tm_mon) + fields->tm_mday - 1;
    if (!in->has.weekday) fields->tm_wday = weekday_of(day);
    if (!in->has.day_of_year) fields->tm_yday = day - new_year;
  }
  if (in->has.week && in->has.weekday) {
    int week_one = floor_remainder(in->first_weekday - weekday_of(new_year), 7);
    int into_week = floor_remainder(fields->tm_wday - in->first_weekday, 7);
    if (!in->has.day_of_year) fields->tm_yday = week_one + (in->week - 1) * 7 + into_week;
    derive_month_and_day(in);
  }
}

char *strptime(const char *text, const char *format, struct tm *fields) {
  struct parser in = {text, fields};
  if (!read_format(&in, format)) return NULL;
  derive_fields(&in);
  return (char *)in.text;
}

char *strptime_l(const char *text, const char *format, struct tm *fields, locale_t locale) {
  return strptime(text, format, fields);
}
