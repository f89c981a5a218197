#include "scenarios.h"
#include <malloc.h>
#include <stdint.h>
#include <sys/mman.h>

#define READ_WRITE (PROT_READ | PROT_WRITE)
#define SHOW_MAPPING(...) show_number(#__VA_ARGS__, (__VA_ARGS__) == MAP_FAILED ? -1 : 1)

SCENARIO(the_break) {
  puts("printf may move the break, so it goes first");
  char *start = sbrk(8192);
  memset(start, 1, 8192);
  SHOW((char *)sbrk(-4096) - start), SHOW(brk(start + 100)), SHOW((char *)sbrk(0) - start), SHOW(start[99]);
}

SCENARIO(anonymous_pages) {
  long page = SHOW(sysconf(_SC_PAGESIZE));
  char *pages = mmap(NULL, 3 * page, READ_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  SHOW((uintptr_t)pages % getpagesize()), SHOW(pages[3 * page - 1]);
  pages[0] = pages[page] = 5;
  SHOW(posix_madvise(pages, page, POSIX_MADV_DONTNEED)), SHOW(pages[0]), SHOW(madvise(pages, page, MADV_DONTNEED)), SHOW(pages[0]);
  SHOW(mmap(pages + page, page, READ_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0) == pages + page), SHOW(pages[page]);
  SHOW(mprotect(pages, page, PROT_READ)), SHOW(mprotect(pages + 1, page, PROT_READ));
  SHOW(munmap(pages + 1, page)), SHOW(munmap(pages + page, page)), SHOW(msync(pages + page, page, MS_SYNC)), SHOW(munmap(pages, 3 * page));
  SHOW_MAPPING(mmap(NULL, 0, READ_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
}

SCENARIO(shared_files) {
  put_file("f", "hello");
  int fd = open("f", O_RDWR);
  char *map = mmap(NULL, 5, READ_WRITE, MAP_SHARED, fd, 0);
  close(fd);
  SHOW_TEXT(map);
  map[0] = 'J', SHOW(msync(map, 5, MS_SYNC)), SHOW_TEXT(text_of("f"));
  map[1] = 'E', map[7] = '!', SHOW(munmap(map, 5)), SHOW_TEXT(text_of("f"));
  map = mmap(NULL, 5, READ_WRITE, MAP_SHARED, open("f", O_RDWR), 0);
  map[4] = 'y';
}

SCENARIO(written_back_at_a_quick_exit) {
  put_file("f", "hello");
  *(char *)mmap(NULL, 5, READ_WRITE, MAP_SHARED, open("f", O_RDWR), 0) = 'c';
  write(1, "leaving\n", 8), _exit(0);
}

SCENARIO(private_files) {
  int fd = open("f", O_RDWR | O_CREAT, 0600), readable = open("f", O_RDONLY);
  pwrite(fd, "second page", 11, 4096);
  char *map = mmap(NULL, 11, READ_WRITE, MAP_PRIVATE, readable, 4096);
  map[0] = 'S', SHOW_TEXT(map), munmap(map, 11);
  SHOW_MAPPING(mmap(NULL, 11, READ_WRITE, MAP_SHARED, readable, 0));
  SHOW_MAPPING(mmap(NULL, 11, PROT_READ, MAP_SHARED, fd, 100));
  SHOW_MAPPING(mmap(NULL, 11, PROT_READ, MAP_SHARED, 99, 0));
}

SCENARIO(aligned_blocks) {
  void *a = memalign(256, 10), *b = valloc(10), *c;
  SHOW((uintptr_t)a % 256), SHOW((uintptr_t)b % 4096), SHOW(posix_memalign(&c, 24, 10));
  SHOW_POINTER(reallocarray(a, SIZE_MAX / 2, 4));
  free(a), free(b);
}

SCENARIO(hints_and_marks) {
  char *page = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  *page = 7;
  SHOW(madvise(page, 4096, MADV_DONTDUMP)), SHOW(*page), SHOW(madvise(page, 4096, MADV_FREE)), SHOW(madvise(page, 4096, 99));
  put_file("f", "text");
  SHOW((long)mmap(NULL, 4, PROT_READ, MAP_PRIVATE, open("f", O_PATH), 0));
}
