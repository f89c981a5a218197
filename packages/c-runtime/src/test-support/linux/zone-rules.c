#include "times.h"
#include <sys/timeb.h>

SCENARIO(rules) {
  const char *rules[] = {
      "EST5EDT,M3.2.0,M11.1.0", "CET-1CEST,M3.5.0,M10.5.0/3", "AEST-10AEDT,M10.1.0,M4.1.0/3", "<+0530>-5:30", "JST-9",
      "<-02>2<-01>,M3.5.0/-1,M10.5.0/0", "IST-1GMT0,M10.5.0,M3.5.0/1", "AAA3BBB,J60,J300/1:30:15", "AAA+3BBB1,59,300",
      "IST-2IDT,M3.4.4/26,M10.5.0", "<+1030>-10:30<+11>-11,M10.1.0,M4.1.0", "AAA-0:19:32", ":AAA4BBB,J59/0,M2.5.6/167",
      "UTC0", "GMT+3", "abc-14",
  };
  for (int i = 0; i < COUNT(rules); i++) {
    sweep_zone(rules[i], 15, 100000000, 5000000000);
    sweep_zone(rules[i], 4, -2000000000, 40000000);
  }
}

SCENARIO(summer_time_without_dates) {
  use_zone("XST5XDT");
  show_local("winter", 1579089600);
  show_local("summer", 1593604800);
}

SCENARIO(bad_settings) {
  const char *settings[] = {
      ":", "Nowhere/Land", "europe/paris", "PST", "BST", "X", "AB5", "5", "<A>3", "<ABC", "AAA+", "AAA99",
      "AAA5:99:99", "AAA5 junk", "AAA5BB", "AAA5BBB,junk", "AAA5BBB,M3.2.0", "/no/such/file", "../zoneinfo/Nowhere", "\xff\xfe",
      "America", "zone.tab", "+05:30", "UTC+05:30",
  };
  for (int i = 0; i < COUNT(settings); i++) {
    use_zone(settings[i]);
    show_local(settings[i], 1579089600);
    show_local(settings[i], 1593604800);
  }
}

SCENARIO(changing_the_zone) {
  time_t noon = 1593604800;
  struct tm fields;
  use_zone("AAA3");
  struct tm first = *localtime(&noon);
  setenv("TZ", "BBB-4", 1);
  SHOW(localtime_r(&noon, &fields)->tm_hour);
  SHOW(localtime(&noon)->tm_hour);
  SHOW(localtime_r(&noon, &fields)->tm_hour);
  SHOW_TEXT(first.tm_zone);
  putenv("TZ=CCC7");
  SHOW(mktime(&first));
  setenv("TZ", "DDD1", 1);
  SHOW_TEXT(ctime(&noon));
  SHOW(timelocal(&first));
  SHOW(errno);
}

/* Version 1: until 2001 the zone is AAA, an hour east, and then BBB, two hours east. */
static const char zone_file[] = "TZif\0" "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0" "\0\0\0\0" "\0\0\0\0" "\0\0\0\0" "\0\0\0\1" "\0\0\0\2" "\0\0\0\10"
                                "\x3b\x9a\xca\0" "\1" "\0\0\x0e\x10\0\0" "\0\0\x1c\x20\0\4" "AAA\0BBB";

SCENARIO(own_zone_file) {
  char folder[PATH_MAX], setting[PATH_MAX + 16];
  getcwd(folder, sizeof folder);
  for (int size = sizeof zone_file; size > 0; size -= 9) {
    sprintf(setting, ":%s/zone%d", folder, size);
    FILE *file = fopen(setting + 1, "w");
    fwrite(zone_file, 1, size, file);
    fclose(file);
    use_zone(setting);
    show_local("file", 999999999);
    show_local("file", 1000000000);
  }
  setenv("TZDIR", folder, 1);
  sprintf(setting, "zone%d", (int)sizeof zone_file);
  use_zone(setting);
  show_local("TZDIR", 1000000000);
}

SCENARIO(utc) {
  use_zone("AAA3");
  for (int i = 0; i < 600; i++) {
    long long reach = 1LL << between(10, 56);
    time_t time = between(-reach / 2, reach / 2);
    struct tm fields = {0};
    char text[26];
    print_fields(gmtime_r(&time, &fields));
    SHOW_TEXT(asctime(&fields));
    SHOW_TEXT(asctime_r(&fields, text));
    fields.tm_mon -= between(0, 1000);
    fields.tm_hour += between(-100000, 100000);
    SHOW(timegm(&fields));
    print_fields(&fields);
  }
  SHOW(dysize(1900) + dysize(2000) * 1000);
}

SCENARIO(limits) {
  const time_t times[] = {-1, 0, INT_MAX, INT_MAX + 1LL, INT_MIN - 1LL, 67768036191676799, 67768036191676800,
                          -67768040609740800, -67768040609740801, LLONG_MAX, LLONG_MIN};
  const int ends[] = {INT_MIN, -1, 0, 70, INT_MAX};
  use_zone("AAA0");
  for (int i = 0; i < COUNT(times); i++) {
    print_fields(gmtime(&times[i]));
    SHOW_POINTER(localtime(&times[i]));
    SHOW_TEXT(ctime(&times[i]));
  }
  for (int i = 0; i < 300; i++) {
    struct tm fields = {0};
    int *parts[] = {&fields.tm_sec, &fields.tm_min, &fields.tm_hour, &fields.tm_mday, &fields.tm_mon, &fields.tm_year};
    for (int part = 0; part < 6; part++) *parts[part] = ANY(ends);
    show_mktime("limits", fields);
  }
  SHOW_TEXT(asctime(&(struct tm){.tm_wday = 9, .tm_mon = -1, .tm_hour = -5}));
}

SCENARIO(ftime_has_no_zone) {
  struct timeb now;
  use_zone("EST5EDT,M3.2.0,M11.1.0");
  SHOW(ftime(&now));
  printf("%d %d %d\n", llabs(time(NULL) - now.time) < 30, now.timezone, now.dstflag);
}
