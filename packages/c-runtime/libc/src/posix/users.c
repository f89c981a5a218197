/* Users and groups, from the host's databases. */
#include "posix.h"
#include <grp.h>
#include <pwd.h>
#include <string.h>
#include <unistd.h>

static struct passwd *as_user(char **fields, struct passwd *user) {
  if (!fields) return NULL;
  *user = (struct passwd){fields[0], fields[1], number_in(fields[2]), number_in(fields[3]), fields[4], fields[5], fields[6]};
  return user;
}

static struct group *as_group(char **fields, struct group *group) {
  if (!fields) return NULL;
  *group = (struct group){fields[0], fields[1], number_in(fields[2]), fields + 3};
  return group;
}

static struct passwd *find_user(const char *name, uid_t number) {
  static struct record_buffer buffer;
  static struct passwd user;
  return as_user(__fetch_record(&buffer, "passwd", name, number), &user);
}

static struct group *find_group(const char *name, gid_t number) {
  static struct record_buffer buffer;
  static struct group group;
  return as_group(__fetch_record(&buffer, "group", name, number), &group);
}

struct passwd *getpwnam(const char *name) { return find_user(name, -1); }
struct passwd *getpwuid(uid_t number) { return find_user(NULL, number); }
struct group *getgrnam(const char *name) { return find_group(name, -1); }
struct group *getgrgid(gid_t number) { return find_group(NULL, number); }

/* A record in the caller's own buffer. It sets errno, to 0 if nothing failed. */
static char **fields_in(char *buffer, size_t size, const char *database, const char *name, unsigned number) {
  errno = 0;
  long fields = unwrap(__find_record(database, name, number, buffer, size));
  return errno ? NULL : (char **)fields;
}

int getpwnam_r(const char *name, struct passwd *user, char *buffer, size_t size, struct passwd **found) {
  *found = as_user(fields_in(buffer, size, "passwd", name, -1), user);
  return errno;
}

int getpwuid_r(uid_t number, struct passwd *user, char *buffer, size_t size, struct passwd **found) {
  *found = as_user(fields_in(buffer, size, "passwd", NULL, number), user);
  return errno;
}

int getgrnam_r(const char *name, struct group *group, char *buffer, size_t size, struct group **found) {
  *found = as_group(fields_in(buffer, size, "group", name, -1), group);
  return errno;
}

int getgrgid_r(gid_t number, struct group *group, char *buffer, size_t size, struct group **found) {
  *found = as_group(fields_in(buffer, size, "group", NULL, number), group);
  return errno;
}

/* The databases cannot be listed, so there is no position in them to reset or to close. */
struct passwd *getpwent(void) { return errno = ENOSYS, NULL; }
struct group *getgrent(void) { return errno = ENOSYS, NULL; }
void setpwent(void) {}
ALIAS(setpwent, endpwent);
ALIAS(setpwent, setgrent);
ALIAS(setpwent, endgrent);

int setgroups(size_t count, const gid_t *groups) { return fail(EPERM); }
int initgroups(const char *user, gid_t group) { return fail(EPERM); }

/* There are no login sessions, so this is the user who runs the program. */
char *getlogin(void) {
  static struct record_buffer buffer;
  char **fields = __fetch_record(&buffer, "passwd", NULL, getuid());
  if (!fields && errno == 0) errno = ENOENT;
  return fields ? fields[0] : NULL;
}

int getlogin_r(char *name, size_t size) {
  const char *own = getlogin();
  if (!own) return errno;
  if (strlen(own) >= size) return errno = ERANGE;
  strcpy(name, own);
  return 0;
}
