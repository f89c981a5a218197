#include "posix.h"
#include <stdlib.h>

#define FIRST_SIZE 1024

char **__fetch_record(struct record_buffer *buffer, const char *database, const char *name, unsigned number) {
  for (size_t size = buffer->size ? buffer->size : FIRST_SIZE;; size *= 4) {
    if (size != buffer->size) {
      void *larger = realloc(buffer->bytes, size);
      if (!larger) return NULL;
      *buffer = (struct record_buffer){larger, size};
    }
    errno = 0;
    long fields = unwrap(__find_record(database, name, number, buffer->bytes, size));
    if (errno != ERANGE) return errno ? NULL : (char **)fields;
  }
}
