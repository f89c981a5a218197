/* What the files over the posix plugin share. */
#pragma once
#include "internal.h"
#include <signal.h>
#include <stddef.h>

#define SET_SIZE sizeof(sigset_t)

static inline sigset_t signal_bit(int number) { return 1ULL << (number - 1); }

/*
 * Finds the record with a name, or without one a number, in "passwd", "group", "hosts", "tcp" or "udp". It lays out in
 * `buffer` a list of pointers to its fields, ending with NULL. A field is a string, or else an unsigned int.
 * Gives the list's address, 0 if there is no such record, or a negated errno: ERANGE if the buffer is too small.
 */
IMPORT("undercroft:posix", findRecord)
long __find_record(const char *database, const char *name, unsigned number, void *buffer, size_t size);

/* A buffer that grows to hold a record. */
struct record_buffer {
  void *bytes;
  size_t size;
};

/* Gives a record's fields, valid until the buffer's next use. Without one it gives NULL, and errno is 0 or says why. */
char **__fetch_record(struct record_buffer *, const char *database, const char *name, unsigned number);

static inline unsigned number_in(const char *field) { return *(const unsigned *)field; }

/* abort calls this, if it is set, so that a program with no handlers needs no plugin. */
extern void (*__before_abort)(void);
