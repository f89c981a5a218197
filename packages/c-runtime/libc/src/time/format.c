/* strftime and wcsftime, with glibc's flags, widths and conversions. */
#include "calendar.h"
#include "internal.h"
#include <ctype.h>
#include <limits.h>
#include <string.h>
#include <wchar.h>

/* An array of char or of wchar_t. Its length goes on counting when it is full. */
struct output {
  void *start;
  int is_wide;
  size_t size;
  unsigned long long length;
};

/* What stands between a % and its conversion. */
struct style {
  /* '_' for spaces, '0' for zeros, '-' for none, or 0 for the conversion's own. */
  int padding;
  int width;
  enum { AS_IT_IS, UPPER, LOWER } letters;
  int swaps_case;
  /* 'E', 'O' or 0. They ask for a locale's other forms, and ours have none. */
  int modifier;
};

static void write_format(struct output *, const void *format, int is_wide, const struct tm *, int letters);

static int character_at(const void *text, int is_wide, size_t index) {
  return is_wide ? ((const wchar_t *)text)[index] : ((const unsigned char *)text)[index];
}

static void repeat(struct output *out, int character, long long count) {
  for (; count > 0 && out->length < out->size; count--, out->length++) {
    if (out->is_wide) ((wchar_t *)out->start)[out->length] = character;
    else ((char *)out->start)[out->length] = character;
  }
  if (count > 0) out->length += count;
}

static void put(struct output *out, int character, int letters) {
  if (letters != AS_IT_IS && isascii(character)) character = letters == UPPER ? toupper(character) : tolower(character);
  repeat(out, character, 1);
}

static void pad(struct output *out, struct style style, long long length) {
  repeat(out, style.padding == '0' ? '0' : ' ', style.width - length);
}

static void put_text(struct output *out, struct style style, const char *text, size_t limit) {
  size_t length = strnlen(text, limit);
  pad(out, style, length);
  for (size_t i = 0; i < length; i++) put(out, (unsigned char)text[i], style.letters);
}

/* `filler` brings it up to `digits` or the width, unless a flag says otherwise. */
static void put_number(struct output *out, struct style style, long long value, int digits, int filler) {
  char text[20], *end = text + sizeof text, *first = end;
  unsigned long long rest = value < 0 ? -(unsigned long long)value : value;
  do *--first = '0' + rest % 10;
  while (rest /= 10);

  if (style.padding != '-' && digits > style.width) style.width = digits;
  if (style.padding) filler = style.padding == '0' ? '0' : ' ';
  int missing = style.width - (end - first) - (value < 0);
  if (filler == ' ') repeat(out, ' ', missing);
  repeat(out, '-', value < 0);
  if (filler == '0') repeat(out, '0', missing);
  while (first < end) repeat(out, *first++, 1);
}

static void put_name(struct output *out, struct style style, const char (*names)[10], unsigned count, int index, int is_whole) {
  if (style.swaps_case) style.letters = UPPER;
  put_text(out, style, (unsigned)index < count ? names[index] : "?", is_whole ? sizeof *names : 3);
}

static void put_offset(struct output *out, struct style style, const struct tm *fields) {
  if (fields->tm_isdst < 0) return;
  long long minutes = __builtin_llabs(fields->tm_gmtoff) / MINUTE;
  put_text(out, style, fields->tm_gmtoff < 0 ? "-" : "+", 1);
  put_number(out, style, minutes / 60 * 100 + minutes % 60, 4, '0');
}

static const char *zone_name(const struct tm *fields) {
  if (fields->tm_zone && *fields->tm_zone) return fields->tm_zone;
  if (fields->tm_isdst < 0) return "";
  tzset();
  return fields->tm_isdst > 1 ? "?" : tzname[fields->tm_isdst];
}

/* A week of ISO 8601 starts on Monday, and belongs to the year that has its Thursday. */
static struct iso_week { long long year; int number; } iso_week(const struct tm *fields) {
  long long year = year_of(fields), thursday = fields->tm_yday + 3LL - floor_remainder(fields->tm_wday - 1LL, 7);
  if (thursday < 0) thursday += days_in_year(--year);
  else if (thursday >= days_in_year(year)) thursday -= days_in_year(year++);
  return (struct iso_week){year, thursday / 7 + 1};
}

static int takes_modifier(int conversion, int modifier) {
  const char *allowed = modifier == 'E' ? "cCnpPrRstTuxXyYzZ%" : "bBCdegGhHIjklmMnpPrRsStTuUVwWyzZ%";
  return !modifier || (isascii(conversion) && strchr(allowed, conversion));
}

/* Gives 0 if there is no such conversion. */
static int convert(struct output *out, struct style style, int conversion, const struct tm *fields) {
  const char *shorthand = __time_shorthand(conversion);
  if (shorthand) {
    struct output measured = {0};
    if (style.width > 0) write_format(&measured, shorthand, 0, fields, AS_IT_IS);
    pad(out, style, measured.length);
    write_format(out, shorthand, 0, fields, style.letters);
    return 1;
  }

  int hour = fields->tm_hour, hour_of_12 = hour > 12 ? hour - 12 : hour == 0 ? 12 : hour;
  long long weekday = fields->tm_wday, day_of_year = fields->tm_yday;
  switch (conversion) {
    case 'a':
    case 'A': put_name(out, style, __day_names, 7, fields->tm_wday, conversion == 'A'); break;
    case 'b':
    case 'h':
    case 'B': put_name(out, style, __month_names, 12, fields->tm_mon, conversion == 'B'); break;
    case 'C': put_number(out, style, floor_divide(year_of(fields), 100), 1, '0'); break;
    case 'd': put_number(out, style, fields->tm_mday, 2, '0'); break;
    case 'e': put_number(out, style, fields->tm_mday, 2, ' '); break;
    case 'g': put_number(out, style, floor_remainder(iso_week(fields).year, 100), 2, '0'); break;
    case 'G': put_number(out, style, iso_week(fields).year, 1, '0'); break;
    case 'H': put_number(out, style, hour, 2, '0'); break;
    case 'I': put_number(out, style, hour_of_12, 2, '0'); break;
    case 'j': put_number(out, style, day_of_year + 1, 3, '0'); break;
    case 'k': put_number(out, style, hour, 2, ' '); break;
    case 'l': put_number(out, style, hour_of_12, 2, ' '); break;
    case 'm': put_number(out, style, fields->tm_mon + 1LL, 2, '0'); break;
    case 'M': put_number(out, style, fields->tm_min, 2, '0'); break;
    case 'n': put_text(out, style, "\n", 1); break;
    case 'p':
    case 'P':
      if (style.swaps_case || conversion == 'P') style.letters = LOWER;
      put_text(out, style, hour > 11 ? "PM" : "AM", 2);
      break;
    case 's': put_number(out, style, mktime((struct tm[]){*fields}), 1, ' '); break;
    case 'S': put_number(out, style, fields->tm_sec, 2, '0'); break;
    case 't': put_text(out, style, "\t", 1); break;
    case 'u': put_number(out, style, (weekday + 6) % 7 + 1, 1, '0'); break;
    case 'U': put_number(out, style, (day_of_year + 7 - weekday) / 7, 2, '0'); break;
    case 'V': put_number(out, style, iso_week(fields).number, 2, '0'); break;
    case 'w': put_number(out, style, weekday, 1, '0'); break;
    case 'W': put_number(out, style, (day_of_year + 7 - (weekday + 6) % 7) / 7, 2, '0'); break;
    case 'y': put_number(out, style, floor_remainder(year_of(fields), 100), 2, '0'); break;
    case 'Y': put_number(out, style, year_of(fields), 1, '0'); break;
    case 'z': put_offset(out, style, fields); break;
    case 'Z':
      if (style.swaps_case) style.letters = LOWER;
      put_text(out, style, zone_name(fields), -1);
      break;
    case '%': put_text(out, style, "%", 1); break;
    default: return 0;
  }
  return 1;
}

/* Moves `*at` from a % to its conversion. */
static struct style read_style(const void *format, int is_wide, size_t *at) {
  struct style style = {0};
  int next;
  for (;;) {
    next = character_at(format, is_wide, ++*at);
    if (next == '_' || next == '-' || next == '0') style.padding = next;
    else if (next == '^') style.letters = UPPER;
    else if (next == '#') style.swaps_case = 1;
    else break;
  }
  for (; next >= '0' && next <= '9'; next = character_at(format, is_wide, ++*at)) {
    style.width = style.width >= INT_MAX / 10 ? INT_MAX : style.width * 10 + next - '0';
  }
  if (next == 'E' || next == 'O') style.modifier = next, ++*at;
  return style;
}

static void write_format(struct output *out, const void *format, int is_wide, const struct tm *fields, int letters) {
  for (size_t at = 0, next; (next = character_at(format, is_wide, at)); at++) {
    if (next != '%') {
      repeat(out, next, 1);
      continue;
    }
    size_t start = at;
    struct style style = read_style(format, is_wide, &at);
    if (letters != AS_IT_IS) style.letters = letters;
    int conversion = character_at(format, is_wide, at);
    if (takes_modifier(conversion, style.modifier) && convert(out, style, conversion, fields)) continue;

    /* What is no conversion is copied. */
    if (conversion == 0) at--;
    pad(out, style, at + 1 - start);
    while (start <= at) put(out, character_at(format, is_wide, start++), style.letters);
  }
}

static size_t format_time(struct output out, const void *format, const struct tm *fields) {
  write_format(&out, format, out.is_wide, fields, AS_IT_IS);
  repeat(&out, 0, 1);
  return out.length <= out.size ? out.length - 1 : 0;
}

size_t strftime(char *text, size_t size, const char *format, const struct tm *fields) {
  return format_time((struct output){text, 0, size}, format, fields);
}

size_t wcsftime(wchar_t *text, size_t size, const wchar_t *format, const struct tm *fields) {
  return format_time((struct output){text, 1, size}, format, fields);
}

size_t strftime_l(char *text, size_t size, const char *format, const struct tm *fields, locale_t locale) {
  return strftime(text, size, format, fields);
}

size_t wcsftime_l(wchar_t *text, size_t size, const wchar_t *format, const struct tm *fields, locale_t locale) {
  return wcsftime(text, size, format, fields);
}
