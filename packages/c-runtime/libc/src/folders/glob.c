/* The paths that match a pattern. */
#include "internal.h"
#include <dirent.h>
#include <fnmatch.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#undef glob64
#undef globfree64

#define KNOWN_FLAGS (GLOB_PERIOD * 2 - 1 | GLOB_BRACE | GLOB_NOMAGIC | GLOB_TILDE | GLOB_ONLYDIR)

struct search {
  int flags;
  int (*on_error)(const char *, int);
  glob_t *result;
  /* What has matched so far. */
  char path[PATH_MAX];
};

static int is_escape(struct search *search, const char *at) {
  return *at == '\\' && at[1] && !(search->flags & GLOB_NOESCAPE);
}

static int add(glob_t *result, const char *path, const char *mark) {
  size_t count = result->gl_offs + result->gl_pathc;
  char **list = reallocarray(result->gl_pathv, count + 2, sizeof *list);
  if (!list) return GLOB_NOSPACE;
  result->gl_pathv = list;
  if (asprintf(&list[count], "%s%s", path, mark) < 0) return list[count] = NULL, GLOB_NOSPACE;
  list[count + 1] = NULL;
  result->gl_pathc++;
  return 0;
}

static int is_folder(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static int add_if_there(struct search *search, size_t length) {
  if (lstat(search->path, &(struct stat){0}) < 0) return 0;
  if (search->flags & GLOB_ONLYDIR && !is_folder(search->path)) return 0;
  int needs_mark = search->flags & GLOB_MARK && search->path[length - 1] != '/' && is_folder(search->path);
  return add(search->result, search->path, needs_mark ? "/" : "");
}

static int match(struct search *, size_t length, const char *pattern);

/* Goes on from each name in the folder so far that matches the first `size` bytes of `pattern`. */
static int match_names(struct search *search, size_t length, const char *pattern, size_t size) {
  char part[size + 1];
  *(char *)mempcpy(part, pattern, size) = 0;
  DIR *folder = opendir(length > 0 ? search->path : ".");
  if (!folder) {
    if (errno == ENOTDIR) return 0;
    if (length > 1) search->path[length - 1] = 0;
    int stop = search->on_error && search->on_error(length > 0 ? search->path : ".", errno);
    if (length > 1) search->path[length - 1] = '/';
    return stop || search->flags & GLOB_ERR ? GLOB_ABORTED : 0;
  }
  int is_last = !pattern[size], error = 0;
  int how = search->flags & GLOB_PERIOD && is_last ? 0 : FNM_PERIOD;
  if (search->flags & GLOB_NOESCAPE) how |= FNM_NOESCAPE;
  for (struct dirent *entry; !error && (entry = readdir(folder));) {
    size_t end = length + strlen(entry->d_name);
    if (end >= sizeof search->path || fnmatch(part, entry->d_name, how) != 0) continue;
    strcpy(search->path + length, entry->d_name);
    if (is_last || is_folder(search->path)) error = match(search, end, pattern + size);
  }
  closedir(folder);
  return error;
}

/* Adds the paths that start with `length` bytes of the search's path, and go on as `pattern` says. */
static int match(struct search *search, size_t length, const char *pattern) {
  while (*pattern) {
    size_t size = *pattern == '/' ? 1 : strcspn(pattern, "/"), end = length;
    for (const char *at = pattern; at < pattern + size; at++) {
      if (is_escape(search, at) && at + 1 < pattern + size) at++;
      else if (strchr("*?[", *at)) return search->path[length] = 0, match_names(search, length, pattern, size);
      if (end + 1 >= sizeof search->path) return 0;
      search->path[end++] = *at;
    }
    length = end;
    pattern += size;
  }
  search->path[length] = 0;
  return add_if_there(search, length);
}

static int compare_paths(const void *a, const void *b) { return strcoll(*(char **)a, *(char **)b); }

static int match_sorted(struct search *search, const char *pattern) {
  glob_t *result = search->result;
  size_t before = result->gl_pathc, length = 0;
  const char *home = getenv("HOME");
  if (search->flags & GLOB_TILDE && *pattern == '~' && (!pattern[1] || pattern[1] == '/') && home) {
    if ((length = strlcpy(search->path, home, sizeof search->path)) >= sizeof search->path) return 0;
    pattern++;
  }
  int error = match(search, length, pattern);
  char **added = result->gl_pathv + result->gl_offs + before;
  if (!(search->flags & GLOB_NOSORT)) qsort(added, result->gl_pathc - before, sizeof *added, compare_paths);
  return error;
}

/* The first of `stops` in `text` that is neither escaped nor within inner braces, or NULL. */
static const char *find_outer(struct search *search, const char *text, const char *stops) {
  for (int depth = 0; *text; text++) {
    if (is_escape(search, text)) text++;
    else if (depth == 0 && strchr(stops, *text)) return text;
    else if (*text == '{') depth++;
    else if (*text == '}' && depth > 0) depth--;
  }
  return NULL;
}

/* Matches `a{b,c}d` as `abd` and then `acd`. */
static int match_choices(struct search *search, const char *pattern) {
  const char *open = search->flags & GLOB_BRACE ? find_outer(search, pattern, "{") : NULL;
  const char *close = open ? find_outer(search, open + 1, "}") : NULL;
  if (!close) return match_sorted(search, pattern);
  int error = 0;
  for (const char *start = open + 1, *end; !error && start <= close; start = end + 1) {
    char *choice;
    end = find_outer(search, start, ",}");
    int before = open - pattern, size = end - start;
    if (asprintf(&choice, "%.*s%.*s%s", before, pattern, size, start, close + 1) < 0) return GLOB_NOSPACE;
    error = match_choices(search, choice);
    free(choice);
  }
  return error;
}

int glob(const char *pattern, int flags, int (*on_error)(const char *, int), glob_t *result) {
  if (flags & ~KNOWN_FLAGS) return fail(EINVAL);
  if (!(flags & GLOB_APPEND)) *result = (glob_t){.gl_offs = flags & GLOB_DOOFFS ? result->gl_offs : 0};
  if (!result->gl_pathv && result->gl_offs > 0) {
    if (!(result->gl_pathv = calloc(result->gl_offs + 1, sizeof(char *)))) return GLOB_NOSPACE;
  }
  size_t before = result->gl_pathc;
  int error = match_choices(&(struct search){flags, on_error, result}, pattern);
  if (error || result->gl_pathc > before) return error;
  int stands_for_itself = flags & GLOB_NOCHECK || (flags & GLOB_NOMAGIC && !strpbrk(pattern, "*?[\\"));
  return stands_for_itself ? add(result, pattern, "") : GLOB_NOMATCH;
}
ALIAS(glob, glob64);

void globfree(glob_t *result) {
  for (size_t i = 0; i < result->gl_pathc; i++) free(result->gl_pathv[result->gl_offs + i]);
  free(result->gl_pathv);
  result->gl_pathv = NULL;
  result->gl_pathc = 0;
}
ALIAS(globfree, globfree64);
