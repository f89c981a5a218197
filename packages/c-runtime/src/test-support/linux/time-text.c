#include "times.h"
#include <locale.h>
#include <wchar.h>

#define RULE "EST5EDT,M3.2.0,M11.1.0"

static void show_format(const char *format, const struct tm *fields) {
  char text[200] = "";
  printf("%s = %d \"", format, (int)strftime(text, sizeof text, format, fields));
  printf("%s\"\n", text);
}

SCENARIO(every_conversion_flag_and_width) {
  const char *styles[] = {"", "_", "-", "0", "^", "#", "1", "12", "_12", "-12", "012", "^#5", "_0", "E", "O", "_7E", "+"};
  const time_t times[] = {1593604800, 1704171845, -61000000000, -70000000000};
  use_zone(RULE);
  for (int i = 0; i < COUNT(times); i++) {
    struct tm fields = *localtime(&times[i]);
    for (int style = 0; style < COUNT(styles); style++) {
      for (int conversion = ' '; conversion <= 'z'; conversion++) {
        char format[16];
        sprintf(format, "%%%s%c", styles[style], conversion);
        show_format(format, &fields);
      }
    }
  }
}

SCENARIO(formats_over_the_years) {
  use_zone("<+0545>-5:45");
  for (int i = 0; i < 1500; i++) {
    /* Most are near a new year, where the weeks are hard. */
    time_t time = between(-200, 200) * 31556952 + between(-9, i % 4 ? 9 : 350) * 86400 + between(0, 86399);
    show_format("%c|%C %y %G %g %V %U %W %j %u %w|%r %l %k %P|%s %z %Z", localtime(&time));
  }
}

SCENARIO(fields_filled_by_hand) {
  use_zone(RULE);
  for (int is_dst = -1; is_dst <= 1; is_dst++) show_format("%z|%Z|%s", &(struct tm){.tm_year = 99, .tm_isdst = is_dst});
  show_format("%a %A %b %B %d %e %H %I %j %m %p", &(struct tm){.tm_wday = 7, .tm_mon = 12, .tm_mday = -3, .tm_hour = 30});
  show_format("%z %Z", &(struct tm){.tm_gmtoff = -1799, .tm_zone = "Mine"});
}

SCENARIO(buffers_and_wide_text) {
  time_t time = 1593604800;
  char text[16];
  wchar_t wide[64];
  use_zone(RULE);
  struct tm *fields = localtime(&time);
  for (int size = 0; size < 13; size++) {
    memset(text, '#', sizeof text);
    printf("%d %d %c\n", (int)strftime(text, size, "%F", fields), (int)wcsftime(wide, size, L"%F", fields), text[size]);
  }
  SHOW(strftime(text, sizeof text, "%99999999999d", fields));
  SHOW(strftime(text, sizeof text, "", fields));
  SHOW(wcsftime(wide, 64, L"\x5e74%Y %^a %-d %10Z %z %s %\x0164", fields));
  for (wchar_t *each = wide; *each; each++) printf("%x ", (int)*each);
  show_format("\xc3\xa9%\xc3\xa9", fields);
}

static void show_parse(const char *text, const char *format) {
  struct tm fields = {1, 2, 3, 4, 5, 106, -7, -8, -1};
  char *end = strptime(text, format, &fields);
  printf("\"%s\" as \"%s\": ", text, format);
  if (end) printf("%d ", (int)(end - text)), print_fields(&fields);
  puts("");
}

static const char *formats[] = {
    "%F", "%F %T", "%c", "%D %r", "%x %X", "%s", "%z", "%FT%T%z", "%a, %d %b %Y %H:%M:%S %Z", "%A %B %e %Y", "%Y%m%d%H%M%S",
    "%Y %j", "%j", "%C %y", "%y %C", "%C", "%y%m%d", "%G-W%V-%u", "%g %V", "%I:%M %p", "%p %l", "%k%n%M%t%S%%", "%R", "%h %d",
    "%m", "%d", "%Y", "%Y %j %a", "%Y %m %j", "%-d/%-m/%4Y", "%_H %^b", "%Ec", "%Ex %EX", "%EY", "%Od", "%Om", "%OH", "%OI",
    "%OM", "%OS", "%Oy", "%Ow", "%Oe", "%OB", "%OV", "%U", "%a %Y",
};

SCENARIO(parsing_what_was_formatted) {
  use_zone(RULE);
  for (int i = 0; i < 40 * COUNT(formats); i++) {
    char text[100];
    time_t time = between(-2000000000, 5000000000);
    strftime(text, sizeof text, formats[i % COUNT(formats)], localtime(&time));
    show_parse(text, formats[i % COUNT(formats)]);
  }
}

SCENARIO(parsing_weeks) {
  const char *weeks[] = {"%Y %U %w", "%Y %W %u", "%a %W %Y", "%Y %OU %a", "%Y %U %a %m"};
  for (int i = 0; i < 500; i++) {
    char text[100];
    time_t time = between(0, 4000000000);
    strftime(text, sizeof text, weeks[i % COUNT(weeks)], gmtime(&time));
    show_parse(text, weeks[i % COUNT(weeks)]);
  }
}

SCENARIO(parsing_damaged_text) {
  use_zone(RULE);
  for (int i = 0; i < 3000; i++) {
    char text[100] = "";
    const char *format = ANY(formats);
    time_t time = between(0, 4000000000);
    int at = between(0, strftime(text, sizeof text, format, localtime(&time)) - 1);
    text[at] = ANY("0123456789 :-+aZ");
    if (!strstr(format, "%j") || !strstr(text, "366")) show_parse(text, format);
  }
}

SCENARIO(parsing_edges) {
  const char *offsets[] = {"Z", "z", "+01", "-0130", "+01:30", "+01:", "+01:3", "+1", "+013", "+0160", "+9959", " -00:01x", "0100", ""};
  const char *pairs[][2] = {
      {"MONDAYx", "%a"}, {"sept", "%B"}, {"12 am", "%I %p"}, {"12 PM", "%I %p"}, {"13 pm", "%H %p"}, {"61", "%S"}, {"62", "%S"},
      {"2021-02-31", "%F"}, {"68", "%y"}, {"69", "%y"}, {"-5", "%s"}, {" 5", "%s"}, {"5", "%q"}, {"5", "%"}, {"5", "%E"},
      {"5", "%Ed"}, {"5", "%OY"}, {"", ""}, {"", " %n"}, {"12345", "%Y"}, {"99999999999999999", "%s"}, {"20", "%EC"},
      {"CEST 5", "%Z %d"}, {"pm", "%P"},
  };
  use_zone(RULE);
  for (int i = 0; i < COUNT(offsets); i++) show_parse(offsets[i], "%z");
  for (int i = 0; i < COUNT(pairs); i++) show_parse(pairs[i][0], pairs[i][1]);
}
