/* Reading the names in a folder. */
#include "internal.h"
#include <dirent.h>
#include <fcntl.h>
#include <linux-abi/struct-dirent64.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define NAME_OFFSET offsetof(struct dirent, d_name)
_Static_assert(NAME_OFFSET == offsetof(struct linux_dirent64, d_name), "a record of getdents64 is a struct dirent");

struct _DIR {
  int fd;
  /* The unread part of `records`. */
  long next, end;
  off_t position;
  _Alignas(struct dirent) char records[8192];
  /* Lets a program copy the last record, which is short, as a whole struct. */
  char slack[sizeof(struct dirent)];
};

static DIR *stream_for(int fd) {
  DIR *folder = malloc(sizeof *folder);
  if (folder) folder->fd = fd, folder->next = folder->end = folder->position = 0;
  return folder;
}

static DIR *own_stream_for(int fd) {
  DIR *folder = fd < 0 ? NULL : stream_for(fd);
  if (fd >= 0 && !folder) RAW_SYSCALL(SYS_close, fd);
  return folder;
}

DIR *opendir(const char *path) { return own_stream_for(open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC)); }

DIR *opendirat(int parent, const char *path) {
  return own_stream_for(openat(parent, path, O_RDONLY | O_DIRECTORY | O_CLOEXEC));
}

DIR *fdopendir(int fd) {
  struct stat status;
  if (fstat(fd, &status) < 0) return NULL;
  if (!S_ISDIR(status.st_mode)) return errno = ENOTDIR, NULL;
  return stream_for(fd);
}

int getdents(int fd, struct dirent *records, size_t size) { return SYSCALL(SYS_getdents64, fd, records, size); }
int dirfd(DIR *folder) { return folder->fd; }

int fdclosedir(DIR *folder) {
  int fd = folder->fd;
  free(folder);
  return fd;
}

int closedir(DIR *folder) { return folder ? close(fdclosedir(folder)) : fail(EINVAL); }

struct dirent *readdir(DIR *folder) {
  if (folder->next == folder->end) {
    long size = RAW_SYSCALL(SYS_getdents64, folder->fd, folder->records, sizeof folder->records);
    /* A folder that has been removed has simply ended. */
    if (size == -ENOENT || unwrap(size) <= 0) return NULL;
    folder->next = 0;
    folder->end = size;
  }
  struct dirent *entry = (struct dirent *)(folder->records + folder->next);
  folder->next += entry->d_reclen;
  folder->position = entry->d_off;
  return entry;
}

static size_t size_of(const struct dirent *entry) { return NAME_OFFSET + strlen(entry->d_name) + 1; }

int readdir_r(DIR *folder, struct dirent *copy, struct dirent **result) {
  int saved = errno;
  errno = 0;
  struct dirent *entry = readdir(folder);
  int error = errno;
  errno = saved;
  *result = entry ? memcpy(copy, entry, size_of(entry)) : NULL;
  return error;
}

long telldir(DIR *folder) { return folder->position; }

void seekdir(DIR *folder, long position) {
  lseek(folder->fd, position, SEEK_SET);
  folder->next = folder->end = 0;
  folder->position = position;
}

void rewinddir(DIR *folder) { seekdir(folder, 0); }

typedef int filter(const struct dirent *);
typedef int order(const struct dirent **, const struct dirent **);

static int compare_entries(const void *a, const void *b, void *compare) {
  return ((order *)compare)((void *)a, (void *)b);
}

static int scan(DIR *folder, struct dirent ***result, filter *wanted, order *compare) {
  struct dirent **list = NULL, *entry;
  size_t count = 0, room = 0;
  int saved = errno;
  if (!folder) return -1;
  while (errno = 0, (entry = readdir(folder))) {
    if (wanted && !wanted(entry)) continue;
    if (count == room) {
      struct dirent **larger = reallocarray(list, room = room * 2 + 16, sizeof *list);
      if (!larger) break;
      list = larger;
    }
    if (!(list[count] = malloc(entry->d_reclen))) break;
    memcpy(list[count++], entry, entry->d_reclen);
  }
  int error = errno;
  closedir(folder);
  if (error) {
    while (count > 0) free(list[--count]);
    free(list);
    return fail(error);
  }
  if (compare) qsort_r(list, count, sizeof *list, compare_entries, compare);
  errno = saved;
  *result = list;
  return count;
}

int scandir(const char *path, struct dirent ***result, filter *wanted, order *compare) {
  return scan(opendir(path), result, wanted, compare);
}

int scandirat(int parent, const char *path, struct dirent ***result, filter *wanted, order *compare) {
  return scan(opendirat(parent, path), result, wanted, compare);
}

int alphasort(const struct dirent **a, const struct dirent **b) { return strcoll((*a)->d_name, (*b)->d_name); }
int versionsort(const struct dirent **a, const struct dirent **b) { return strverscmp((*a)->d_name, (*b)->d_name); }

#undef alphasort64
#undef versionsort64
ALIAS(alphasort, alphasort64);
ALIAS(versionsort, versionsort64);
