#include "scenarios.h"
#include <dirent.h>
#include <fts.h>
#include <ftw.h>
#include <glob.h>

static void make_tree(void) {
  mkdir("top", 0777), mkdir("top/a", 0777), mkdir("top/a/deep", 0777), mkdir("top/empty", 0777);
  put_file("top/a/one.c", "1"), put_file("top/a/deep/two.c", "22"), put_file("top/b.h", "333"), put_file("top/.hidden", "");
  put_file("top/st*r", ""), symlink("b.h", "top/link"), symlink("absent", "top/dangling");
}

/* A folder's order is the file system's own, so lines are sorted before they are printed. */
static char lines[64][128];
static int line_count;
#define NOTE(...) snprintf(lines[line_count++], sizeof *lines, __VA_ARGS__)

static void show_notes(void) {
  qsort(lines, line_count, sizeof *lines, (int (*)(const void *, const void *))strcmp);
  for (int i = 0; i < line_count; i++) puts(lines[i]);
  line_count = 0;
}

SCENARIO(listing) {
  make_tree();
  DIR *folder = opendir("top");
  for (struct dirent *entry; (entry = readdir(folder));) {
    struct dirent copy = *entry;
    struct stat status;
    if (strcmp(copy.d_name, "..") == 0) continue;
    fstatat(dirfd(folder), copy.d_name, &status, AT_SYMLINK_NOFOLLOW);
    NOTE("%s %d %d %d", copy.d_name, copy.d_type, DTTOIF(copy.d_type) == (status.st_mode & S_IFMT), copy.d_ino == status.st_ino);
  }
  show_notes();
  SHOW_POINTER(readdir(folder)), SHOW(closedir(folder));
  SHOW_POINTER(opendir("top/b.h")), SHOW_POINTER(opendir("absent")), SHOW_POINTER(opendir(""));
  SHOW_POINTER(fdopendir(open("top/b.h", O_RDONLY))), SHOW_POINTER(fdopendir(99));
}

static int count_rest(DIR *folder) {
  int count = 0;
  struct dirent entry, *found;
  while (readdir_r(folder, &entry, &found) == 0 && found) count++;
  return count;
}

SCENARIO(places_in_a_long_listing) {
  char name[256];
  for (int i = 0; i < 300; i++) sprintf(name, "%0100d", i), put_file(name, "");
  DIR *folder = fdopendir(open(".", O_RDONLY));
  for (int i = 0; i < 100; i++) readdir(folder);
  long place = telldir(folder);
  strcpy(name, readdir(folder)->d_name);
  SHOW(count_rest(folder));
  seekdir(folder, place);
  SHOW(strcmp(readdir(folder)->d_name, name));
  rewinddir(folder);
  for (struct dirent *entry; (entry = readdir(folder));) unlink(entry->d_name);
  rewinddir(folder);
  SHOW(count_rest(folder));
  closedir(folder);
}

static int is_shown(const struct dirent *entry) { return entry->d_name[0] != '.'; }

SCENARIO(scanning) {
  struct dirent **list;
  put_file("v10", ""), put_file("v9", ""), put_file("\xe9", ""), put_file("V", "");
  for (int round = 0; round < 2; round++) {
    int count = SHOW(scandir(".", &list, round ? is_shown : NULL, round ? versionsort : alphasort));
    for (int i = 0; i < count; i++) puts(list[i]->d_name), free(list[i]);
    free(list);
  }
  SHOW(scandir("absent", &list, NULL, NULL));
}

static void show_glob(const char *pattern, int flags) {
  glob_t found;
  int result = glob(pattern, flags, NULL, &found);
  printf("%s with %x: %d", pattern, flags, result);
  for (int i = 0; result == 0 && i < found.gl_pathc; i++) printf(" %s", found.gl_pathv[i]);
  puts("");
  if (result == 0) globfree(&found);
}

static int note_error(const char *path, int error) { return printf("cannot read %s: %d\n", path, error), 0; }

SCENARIO(patterns) {
  const char *patterns[] = {"top/*", "*/*/*.c", "top/.*", "top/*/", "top//[ab]*", "top/?.h", "top/dangling", "top/st\\*r",
                            "top/absent", "absent/*", "top/b.h/*", "top/*/deep", "top/[", "./top/a", "top/a/", "", "top/[!a-d]*"};
  make_tree();
  for (int i = 0; i < sizeof patterns / sizeof *patterns; i++) show_glob(patterns[i], 0);
  show_glob("top/*", GLOB_MARK), show_glob("top/*", GLOB_PERIOD), show_glob("no*", GLOB_NOCHECK), show_glob("absent/*", GLOB_ERR);
  show_glob("top/{b.h,a/{one,none}.c,e*}", GLOB_BRACE), show_glob("top/[abe]*", GLOB_ONLYDIR), show_glob("top/st\\*r", GLOB_NOESCAPE);
  show_glob("plain", GLOB_NOMAGIC), setenv("HOME", "top", 1), show_glob("~/*.h", GLOB_TILDE);
  glob_t found = {.gl_offs = 2};
  SHOW(glob("absent/*", 0, note_error, &(glob_t){0}));
  SHOW(glob("top/*.h", GLOB_DOOFFS, NULL, &found)), SHOW(glob("top/a/*", GLOB_DOOFFS | GLOB_APPEND, NULL, &found));
  for (int i = 0; i < found.gl_pathc + 3; i++) puts(found.gl_pathv[i] ? found.gl_pathv[i] : "-");
  globfree(&found);
}

static const char *name_of_type(int type) {
  return type == FTW_F ? "file" : type == FTW_D ? "folder" : type == FTW_DP ? "folder, after" : type == FTW_SL ? "link"
       : type == FTW_SLN ? "dangling" : type == FTW_NS ? "unknown" : "unreadable";
}

static int note_visit(const char *path, const struct stat *status, int type, struct FTW *place) {
  NOTE("%s: %s %d %d, here %d", path, name_of_type(type), place->base, place->level, faccessat(AT_FDCWD, path + place->base, F_OK, 0));
  return 0;
}

static int note_simply(const char *path, const struct stat *status, int type) { return NOTE("%s: %s", path, name_of_type(type)), 0; }
static int remove_visited(const char *path, const struct stat *status, int type, struct FTW *place) { return remove(path); }
static int stop_deep(const char *path, const struct stat *status, int type, struct FTW *place) { return place->level == 2 ? 7 : 0; }

static int skip_a(const char *path, const struct stat *status, int type, struct FTW *place) {
  NOTE("%s", path);
  return strcmp(path, "top/a") == 0 ? FTW_SKIP_SUBTREE : FTW_CONTINUE;
}

SCENARIO(walking_with_a_function) {
  make_tree();
  symlink(".", "top/a/deep/cycle");
  int flags[] = {0, FTW_PHYS, FTW_PHYS | FTW_DEPTH | FTW_MOUNT, FTW_PHYS | FTW_CHDIR, FTW_CHDIR | FTW_DEPTH};
  for (int i = 0; i < 5; i++) SHOW(nftw(i % 2 ? "top/" : "./top", note_visit, 4, flags[i])), show_notes();
  SHOW(ftw("top", note_simply, 4)), show_notes();
  SHOW(nftw("top", skip_a, 4, FTW_ACTIONRETVAL)), show_notes();
  SHOW(nftw("top", stop_deep, 4, 0)), SHOW(nftw("absent", note_visit, 4, 0));
  SHOW(nftw("top/a", remove_visited, 4, FTW_DEPTH | FTW_PHYS));
}

static int by_name(const FTSENT **a, const FTSENT **b) { return strcmp((*a)->fts_name, (*b)->fts_name); }

SCENARIO(walking_by_entry) {
  make_tree();
  symlink(".", "top/a/cycle");
  for (int round = 0; round < 3; round++) {
    FTS *walk = fts_open((char *[]){"top", "absent", "top/a/one.c", NULL}, (round == 1 ? FTS_LOGICAL : FTS_PHYSICAL) | FTS_NOCHDIR, by_name);
    for (FTSENT *entry; (entry = fts_read(walk));) {
      printf("%s %s %d %d %d\n", entry->fts_path, entry->fts_name, entry->fts_info, entry->fts_level, entry->fts_errno);
      if (round < 2) continue;
      if (entry->fts_info == FTS_D && strcmp(entry->fts_name, "a") == 0) fts_set(walk, entry, FTS_SKIP);
      if (entry->fts_info == FTS_SL) fts_set(walk, entry, FTS_FOLLOW);
      if (entry->fts_level > 0) continue;
      for (FTSENT *child = fts_children(walk, 0); child; child = child->fts_link) printf("  child %s\n", child->fts_name);
    }
    SHOW(fts_close(walk));
  }
}
