/* Choosing the time zone by TZ. */
#include "zone.h"
#include "internal.h"
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

struct zone_summary {
  char *names[2];
  long seconds_west;
  int has_dst;
};

/* Takes the value of TZ, or NULL. It gives 0 if that names no zone, and was read as a POSIX rule. */
IMPORT("undercroft:time", selectZone) int __select_zone(const char *setting, struct zone_summary *);
/* Takes the contents of a zone file. If they are not valid, nothing changes. */
IMPORT("undercroft:time", selectZoneFile) void __select_zone_file(const void *, size_t, struct zone_summary *);
IMPORT("undercroft:time", periodAt) void __period_at(double time, struct zone_period *, struct zone_summary *);

enum { LARGEST_ZONE_FILE = 65536 };

char *tzname[2] = {"GMT", "GMT"};
long timezone;
int daylight;

static int has_zone;

/* Notes the value of TZ, and gives whether it is the last one again. A very long one always counts as new. */
static int is_unchanged(const char *setting) {
  static char last[256];
  if (!setting) setting = "/etc/localtime";
  if (has_zone && strcmp(setting, last) == 0 && strlen(last) < sizeof last - 1) return 1;
  strlcpy(last, setting, sizeof last);
  return 0;
}

static void publish(const struct zone_summary *summary) {
  tzname[0] = summary->names[0];
  tzname[1] = summary->names[1];
  timezone = summary->seconds_west;
  daylight = summary->has_dst;
}

/* The program opens such a file itself, so TZ and TZDIR reach nothing that open does not. */
__attribute__((noinline)) static void try_own_file(const char *folder, const char *name, struct zone_summary *summary) {
  char path[PATH_MAX], contents[LARGEST_ZONE_FILE];
  if (strlen(folder) + 1 + strlen(name) >= sizeof path) return;
  strcpy(stpcpy(stpcpy(path, folder), "/"), name);
  long fd = RAW_SYSCALL(SYS_open, path, O_RDONLY | O_NONBLOCK);
  if (fd < 0) return;
  long size = RAW_SYSCALL(SYS_read, fd, contents, sizeof contents);
  RAW_SYSCALL(SYS_close, fd);
  if (size > 0) __select_zone_file(contents, size, summary);
}

void tzset(void) {
  const char *setting = getenv("TZ");
  if (setting && *setting == ':') setting++;
  if (is_unchanged(setting)) return;
  has_zone = 1;

  struct zone_summary summary;
  int is_known = __select_zone(setting, &summary);
  const char *folder = getenv("TZDIR");
  if (setting && *setting == '/') {
    if (!is_known) try_own_file("", setting + 1, &summary);
  } else if (setting && *setting && folder && *folder) {
    try_own_file(folder, setting, &summary);
  }
  publish(&summary);
}

struct zone_period __zone_at(time_t time) {
  struct zone_period period;
  struct zone_summary summary;
  if (!has_zone) tzset();
  __period_at(time, &period, &summary);
  publish(&summary);
  return period;
}
