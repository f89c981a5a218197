/* The reference needs /usr/share/zoneinfo for these. */
#include "times.h"

static const char *zones[] = {
    "America/New_York", ":Europe/Paris",   "Europe/London",       "Europe/Dublin",     "Europe/Moscow",
    "Asia/Kolkata",     "Asia/Kathmandu",  "Asia/Tokyo",          "Asia/Tehran",       "Asia/Jerusalem",
    "Australia/Sydney", "Pacific/Apia",    "Australia/Lord_Howe", "America/Sao_Paulo", "America/St_Johns",
    "America/Nuuk",     "Antarctica/Troll", "Africa/Casablanca",  "Etc/GMT+5",         "Etc/UTC",
    "/usr/share/zoneinfo/America/Chicago", "EST5EDT",
};

SCENARIO(recent_times) {
  for (int i = 0; i < COUNT(zones); i++) sweep_zone(zones[i], 25, 0, 2200000000);
}

SCENARIO(before_1970) {
  for (int i = 0; i < COUNT(zones); i++) sweep_zone(zones[i], 15, -3500000000, 0);
}

SCENARIO(after_2038) {
  for (int i = 0; i < COUNT(zones); i++) sweep_zone(zones[i], 6, 2100000000, 300000000000);
}

SCENARIO(gap_between_two_standard_times) {
  use_zone("Europe/Moscow");
  for (int i = 0; i < 6; i++) show_mktime("Moscow", (struct tm){0, 30, 2, 27, 2, 111, .tm_isdst = i % 3 - 1});
}

SCENARIO(zone_from_the_start) {
  time_t noon = 1593604800;
  char text[32];
  print_variables();
  SHOW_TEXT(ctime_r(&noon, text));
  print_variables();
}

SCENARIO(zone_of_the_machine_and_utc) {
  const char *settings[] = {NULL, "", ":/etc/localtime", "UTC", "GMT"};
  for (int i = 0; i < COUNT(settings); i++) {
    use_zone(settings[i]);
    show_local("machine", 1593604800);
  }
}

SCENARIO(leap_seconds) {
  use_zone("right/Europe/Paris");
  for (time_t time = 1483228824; time < 1483228829; time++) {
    show_local("right", time);
    show_mktime("right", *localtime(&time));
  }
}
