/* Walking a tree one entry at a time. The current folder never changes, as with FTS_NOCHDIR. */
#include "folders.h"
#include "internal.h"
#include <dirent.h>
#include <fts.h>
#include <stdlib.h>
#include <sys/stat.h>

static FTSENT *new_entry(FTSENT *parent, const char *name) {
  size_t length = strlen(name), prefix = parent ? parent->fts_pathlen : 0;
  if (prefix > 0 && parent->fts_path[prefix - 1] != '/') prefix++;
  /* One block holds the entry with its name, then its status, then its path. */
  size_t head = (sizeof(FTSENT) + length + 7) & ~7;
  FTSENT *entry = calloc(1, head + sizeof(struct stat) + prefix + length + 1);
  if (!entry) return NULL;
  entry->fts_statp = (struct stat *)((char *)entry + head);
  char *path = entry->fts_accpath = entry->fts_path = (char *)(entry->fts_statp + 1);
  if (prefix > 0) strcpy(path, parent->fts_path), path[prefix - 1] = '/';
  strcpy(path + prefix, name);
  strcpy(entry->fts_name, name);
  entry->fts_namelen = length;
  entry->fts_pathlen = prefix + length;
  entry->fts_parent = parent;
  entry->fts_level = parent ? parent->fts_level + 1 : FTS_ROOTPARENTLEVEL;
  entry->fts_instr = FTS_NOINSTR;
  return entry;
}

static void free_list(FTSENT *list) {
  for (FTSENT *next; list; list = next) next = list->fts_link, free(list);
}

static int classify(FTS *walk, FTSENT *entry, int follow) {
  struct stat *status = entry->fts_statp;
  follow |= walk->fts_options & FTS_LOGICAL;
  if ((follow ? stat : lstat)(entry->fts_path, status) < 0) {
    int error = errno;
    if (follow && lstat(entry->fts_path, status) == 0) return FTS_SLNONE;
    entry->fts_errno = error;
    return FTS_NS;
  }
  entry->fts_dev = status->st_dev, entry->fts_ino = status->st_ino, entry->fts_nlink = status->st_nlink;
  if (S_ISLNK(status->st_mode)) return FTS_SL;
  if (!S_ISDIR(status->st_mode)) return S_ISREG(status->st_mode) ? FTS_F : FTS_DEFAULT;
  if (entry->fts_level > FTS_ROOTLEVEL && is_dot_or_dot_dot(entry->fts_name)) return FTS_DOT;
  for (FTSENT *above = entry->fts_parent; above->fts_level >= FTS_ROOTLEVEL; above = above->fts_parent) {
    if (above->fts_ino == entry->fts_ino && above->fts_dev == entry->fts_dev) return entry->fts_cycle = above, FTS_DC;
  }
  return FTS_D;
}

/* A merge sort of the first `count` entries of a list, which it takes off the list. */
static FTSENT *take_sorted(FTS *walk, FTSENT **list, size_t count) {
  FTSENT *first = *list, **end = &first;
  if (count == 1) return *list = first->fts_link, first->fts_link = NULL, first;
  FTSENT *a = take_sorted(walk, list, count / 2), *b = take_sorted(walk, list, count - count / 2);
  while (a && b) {
    FTSENT **least = walk->fts_compar((const FTSENT **)&a, (const FTSENT **)&b) <= 0 ? &a : &b;
    *end = *least, end = &(*least)->fts_link, *least = *end;
  }
  *end = a ? a : b;
  return first;
}

static FTSENT *sorted(FTS *walk, FTSENT *list, size_t count) {
  return walk->fts_compar && count > 1 ? take_sorted(walk, &list, count) : list;
}

/* The entries of a folder. For none, errno says why, and is 0 if the folder is empty. */
static FTSENT *read_children(FTS *walk, FTSENT *parent) {
  FTSENT *list = NULL, **end = &list;
  size_t count = 0;
  DIR *folder = opendir(parent->fts_path);
  if (!folder) return NULL;
  for (struct dirent *found; errno = 0, (found = readdir(folder));) {
    if (is_dot_or_dot_dot(found->d_name) && !(walk->fts_options & FTS_SEEDOT)) continue;
    if (!(*end = new_entry(parent, found->d_name))) break;
    int is_plain = found->d_type != DT_DIR && found->d_type != DT_UNKNOWN;
    int is_unwanted = walk->fts_options & FTS_NOSTAT && walk->fts_options & FTS_PHYSICAL && is_plain;
    (*end)->fts_info = is_unwanted ? FTS_NSOK : classify(walk, *end, 0);
    end = &(*end)->fts_link, count++;
  }
  int error = errno;
  closedir(folder);
  if (error) free_list(list);
  errno = error;
  return error ? NULL : sorted(walk, list, count);
}

FTS *fts_open(char *const *paths, int options, int (*compare)(const FTSENT **, const FTSENT **)) {
  if (options & ~FTS_OPTIONMASK) return errno = EINVAL, NULL;
  FTS *walk = calloc(1, sizeof *walk);
  /* The walk starts at the parent of the roots, which is never reported. */
  FTSENT *top = walk ? new_entry(NULL, "") : NULL;
  if (!top) return free(walk), NULL;
  *walk = (FTS){.fts_cur = top, .fts_options = options, .fts_compar = compare};
  top->fts_info = FTS_INIT;
  size_t count = 0;
  for (FTSENT **end = &walk->fts_child; paths[count]; end = &(*end)->fts_link, count++) {
    if (!*paths[count]) errno = ENOENT;
    if (!*paths[count] || !(*end = new_entry(top, paths[count]))) return fts_close(walk), NULL;
    (*end)->fts_info = classify(walk, *end, options & FTS_COMFOLLOW);
  }
  walk->fts_child = sorted(walk, walk->fts_child, count);
  return walk;
}

int fts_close(FTS *walk) {
  free_list(walk->fts_child);
  for (FTSENT *entry = walk->fts_cur, *parent; entry; entry = parent) parent = entry->fts_parent, free_list(entry);
  free(walk);
  return 0;
}

int fts_set(FTS *walk, FTSENT *entry, int instruction) {
  if (instruction < 0 || instruction > FTS_SKIP) return errno = EINVAL, 1;
  entry->fts_instr = instruction;
  return 0;
}

FTSENT *fts_children(FTS *walk, int options) {
  if (options & ~FTS_NAMEONLY) return errno = EINVAL, NULL;
  errno = 0;
  if (walk->fts_cur->fts_info == FTS_INIT) return walk->fts_child;
  if (walk->fts_cur->fts_info != FTS_D) return NULL;
  free_list(walk->fts_child);
  return walk->fts_child = read_children(walk, walk->fts_cur);
}

/* Moves to `entry` or the first after it that is wanted, else back up to `parent`. */
static FTSENT *arrive(FTS *walk, FTSENT *entry, FTSENT *parent) {
  for (FTSENT *next; entry && entry->fts_instr == FTS_SKIP; entry = next) next = entry->fts_link, free(entry);
  walk->fts_cur = entry ? entry : parent;
  if (!entry) {
    parent->fts_info = FTS_DP;
    return parent->fts_level == FTS_ROOTPARENTLEVEL ? (errno = 0, NULL) : parent;
  }
  if (entry->fts_instr == FTS_FOLLOW) entry->fts_info = classify(walk, entry, 1), entry->fts_instr = FTS_NOINSTR;
  if (entry->fts_level == FTS_ROOTLEVEL) {
    char *slash = strrchr(entry->fts_path, '/');
    if (slash && (slash > entry->fts_path || slash[1])) entry->fts_namelen = strlen(strcpy(entry->fts_name, slash + 1));
    walk->fts_dev = entry->fts_dev;
  }
  return entry;
}

FTSENT *fts_read(FTS *walk) {
  FTSENT *entry = walk->fts_cur, *children = walk->fts_child;
  int instruction = entry->fts_instr, info = entry->fts_info;
  entry->fts_instr = FTS_NOINSTR;
  if (instruction == FTS_AGAIN || (instruction == FTS_FOLLOW && (info == FTS_SL || info == FTS_SLNONE))) {
    entry->fts_info = classify(walk, entry, instruction == FTS_FOLLOW);
    return entry;
  }
  walk->fts_child = NULL;
  if (entry->fts_level == FTS_ROOTPARENTLEVEL) return arrive(walk, children, entry);
  if (info != FTS_D) {
    FTSENT *next = entry->fts_link, *parent = entry->fts_parent;
    free_list(children), free(entry);
    return arrive(walk, next, parent);
  }
  if (instruction == FTS_SKIP || (walk->fts_options & FTS_XDEV && entry->fts_dev != walk->fts_dev)) {
    free_list(children);
    return arrive(walk, NULL, entry);
  }
  if (!children && !(children = read_children(walk, entry)) && errno) {
    entry->fts_errno = errno;
    entry->fts_info = FTS_DNR;
    return entry;
  }
  return arrive(walk, children, entry);
}
