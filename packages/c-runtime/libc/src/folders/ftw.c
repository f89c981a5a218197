/* Walking a tree with a function. Each folder is read whole and closed, so the limit on descriptors is always kept. */
#include "folders.h"
#include "internal.h"
#include <dirent.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <search.h>
#include <stdlib.h>
#include <unistd.h>

#undef nftw64

struct walk {
  int (*visit)(const char *, const struct stat *, int, struct FTW *);
  int (*visit_simply)(const char *, const struct stat *, int);
  int flags;
  /* Where `path` starts from, which FTW_CHDIR must come back to. */
  int start;
  dev_t device;
  /* The folders that have been entered, when links are followed. */
  void *seen;
  char path[PATH_MAX];
};

struct identity {
  dev_t device;
  ino_t inode;
};

static int compare_identities(const void *a, const void *b) { return memcmp(a, b, sizeof(struct identity)); }

/* 1 for a folder that the walk has met before, 0 for a new one, or -1. */
static int was_seen(struct walk *walk, const struct stat *status) {
  struct identity *identity = malloc(sizeof *identity), **kept = NULL;
  if (identity) *identity = (struct identity){status->st_dev, status->st_ino};
  if (identity) kept = tsearch(identity, &walk->seen, compare_identities);
  if (kept && *kept == identity) return 0;
  free(identity);
  return kept ? 1 : -1;
}

/* Makes the first `length` bytes of the path the current folder. */
static int enter(struct walk *walk, size_t length) {
  char cut = walk->path[length];
  walk->path[length] = 0;
  int result = fchdir(walk->start) < 0 || (length > 0 && chdir(walk->path) < 0) ? -1 : 0;
  walk->path[length] = cut;
  return result;
}

static int report(struct walk *walk, const struct stat *status, int type, struct FTW place) {
  if (walk->visit_simply) return walk->visit_simply(walk->path, status, type == FTW_SLN ? FTW_NS : type);
  /* As in glibc, a folder that is reported after its contents is still the current one. */
  if (walk->flags & FTW_CHDIR && enter(walk, type == FTW_DP ? strlen(walk->path) : place.base) < 0) return -1;
  return walk->visit(walk->path, status, type, &place);
}

static int is_action(struct walk *walk, int result, int action) {
  return walk->flags & FTW_ACTIONRETVAL && result == action;
}

static int is_child(const struct dirent *entry) { return !is_dot_or_dot_dot(entry->d_name); }

static int walk_entry(struct walk *, struct FTW);

static int walk_child(struct walk *walk, const char *name, int level) {
  size_t length = strlen(walk->path), base = length + (walk->path[length - 1] != '/');
  if (base + strlen(name) >= sizeof walk->path) return fail(ENAMETOOLONG);
  walk->path[base - 1] = '/';
  strcpy(walk->path + base, name);
  int result = walk_entry(walk, (struct FTW){base, level});
  walk->path[length] = 0;
  return is_action(walk, result, FTW_SKIP_SUBTREE) ? 0 : result;
}

static int walk_folder(struct walk *walk, const struct stat *status, struct FTW place) {
  struct dirent **children;
  int count = scandirat(walk->start, walk->path, &children, is_child, NULL);
  if (count < 0) return errno == EACCES ? report(walk, status, FTW_DNR, place) : -1;
  int result = walk->flags & FTW_DEPTH ? 0 : report(walk, status, FTW_D, place), entered = result == 0;
  for (int i = 0; i < count; i++) {
    if (result == 0) result = walk_child(walk, children[i]->d_name, place.level + 1);
    free(children[i]);
  }
  free(children);
  if (entered && is_action(walk, result, FTW_SKIP_SIBLINGS)) result = 0;
  return result == 0 && walk->flags & FTW_DEPTH ? report(walk, status, FTW_DP, place) : result;
}

static int walk_entry(struct walk *walk, struct FTW place) {
  struct stat status = {0};
  int physical = walk->flags & FTW_PHYS;
  if (fstatat(walk->start, walk->path, &status, physical ? AT_SYMLINK_NOFOLLOW : 0) < 0) {
    if (errno != ENOENT && errno != EACCES) return -1;
    int is_link = !physical && fstatat(walk->start, walk->path, &status, AT_SYMLINK_NOFOLLOW) == 0;
    if (is_link) return report(walk, &status, FTW_SLN, place);
    return place.level == 0 ? -1 : report(walk, &status, FTW_NS, place);
  }
  if (place.level == 0) walk->device = status.st_dev;
  if (walk->flags & FTW_MOUNT && status.st_dev != walk->device) return 0;
  if (!S_ISDIR(status.st_mode)) return report(walk, &status, S_ISLNK(status.st_mode) ? FTW_SL : FTW_F, place);
  int seen = physical ? 0 : was_seen(walk, &status);
  return seen < 0 ? -1 : seen ? 0 : walk_folder(walk, &status, place);
}

static int walk_tree(struct walk *walk, const char *path) {
  if (walk->flags & ~(FTW_PHYS | FTW_MOUNT | FTW_CHDIR | FTW_DEPTH | FTW_ACTIONRETVAL)) return fail(EINVAL);
  size_t length = strlcpy(walk->path, path, sizeof walk->path);
  if (length >= sizeof walk->path) return fail(ENAMETOOLONG);
  while (length > 1 && walk->path[length - 1] == '/') walk->path[--length] = 0;
  walk->start = walk->flags & FTW_CHDIR ? open(".", O_RDONLY | O_DIRECTORY) : AT_FDCWD;
  if (walk->start == -1) return -1;

  char *slash = strrchr(walk->path, '/');
  int result = walk_entry(walk, (struct FTW){slash ? slash + 1 - walk->path : 0, 0});
  if (walk->flags & FTW_CHDIR) RAW_SYSCALL(SYS_fchdir, walk->start), RAW_SYSCALL(SYS_close, walk->start);
  tdestroy(walk->seen, free);
  return is_action(walk, result, FTW_SKIP_SUBTREE) || is_action(walk, result, FTW_SKIP_SIBLINGS) ? 0 : result;
}

int nftw(const char *path, int (*visit)(const char *, const struct stat *, int, struct FTW *), int limit, int flags) {
  return walk_tree(&(struct walk){.visit = visit, .flags = flags}, path);
}
ALIAS(nftw, nftw64);

int ftw(const char *path, int (*visit)(const char *, const struct stat *, int), int limit) {
  return walk_tree(&(struct walk){.visit_simply = visit}, path);
}
