/* The attributes of threads and of their locks. */
#include "internal.h"
#include <limits.h>
#include <pthread.h>

/* `KIND_setNAME` and `KIND_getNAME`, for a value from 0 to `most` that is kept in two bits of `field`. */
#define CHOICE(kind, name, field, shift, most)                   \
  int pthread_##kind##_set##name(pthread_##kind##_t *attributes, int value) { \
    if (value < 0 || value > most) return EINVAL;                \
    attributes->field = (attributes->field & ~(3 << shift)) | value << shift; \
    return 0;                                                    \
  }                                                              \
  int pthread_##kind##_get##name(const pthread_##kind##_t *attributes, int *value) { \
    return *value = attributes->field >> shift & 3, 0;           \
  }

/* The type comes first, where locks.c looks for it. */
CHOICE(mutexattr, type, __attr, 0, PTHREAD_MUTEX_ERRORCHECK)
CHOICE(mutexattr, pshared, __attr, 2, PTHREAD_PROCESS_SHARED)
CHOICE(mutexattr, robust, __attr, 4, PTHREAD_MUTEX_ROBUST)
CHOICE(mutexattr, protocol, __attr, 6, PTHREAD_PRIO_PROTECT)
CHOICE(condattr, clock, __attr, 0, CLOCK_MONOTONIC)
CHOICE(condattr, pshared, __attr, 2, PTHREAD_PROCESS_SHARED)
CHOICE(rwlockattr, pshared, __attr[0], 0, PTHREAD_PROCESS_SHARED)
CHOICE(barrierattr, pshared, __attr, 0, PTHREAD_PROCESS_SHARED)

enum { STACK_SIZE, GUARD_SIZE, STACK_START, DETACHED, PRIORITY };
#define FIELD(index) attributes->__u.__s[index]

CHOICE(attr, detachstate, __u.__s[DETACHED], 0, PTHREAD_CREATE_DETACHED)

int pthread_attr_init(pthread_attr_t *attributes) {
  *attributes = (pthread_attr_t){.__u.__s = {[STACK_SIZE] = STACK_BYTES, [GUARD_SIZE] = PAGESIZE}};
  return 0;
}

int pthread_getattr_np(pthread_t thread, pthread_attr_t *attributes) {
  extern char __stack_high[];
  size_t size = (size_t)__stack_high - LOWEST_ADDRESS;
  *attributes = (pthread_attr_t){.__u.__s = {[STACK_SIZE] = size, [STACK_START] = LOWEST_ADDRESS}};
  return 0;
}

int pthread_attr_setguardsize(pthread_attr_t *attributes, size_t size) { return FIELD(GUARD_SIZE) = size, 0; }
int pthread_attr_getguardsize(const pthread_attr_t *attributes, size_t *size) { return *size = FIELD(GUARD_SIZE), 0; }
int pthread_attr_getstacksize(const pthread_attr_t *attributes, size_t *size) { return *size = FIELD(STACK_SIZE), 0; }

int pthread_attr_setstacksize(pthread_attr_t *attributes, size_t size) {
  return size < PTHREAD_STACK_MIN ? EINVAL : (FIELD(STACK_SIZE) = size, 0);
}

int pthread_attr_setstack(pthread_attr_t *attributes, void *start, size_t size) {
  return size < PTHREAD_STACK_MIN ? EINVAL : (FIELD(STACK_START) = (size_t)start, FIELD(STACK_SIZE) = size, 0);
}

int pthread_attr_getstack(const pthread_attr_t *attributes, void **start, size_t *size) {
  return *start = (void *)FIELD(STACK_START), *size = FIELD(STACK_SIZE), 0;
}

int pthread_attr_setschedparam(pthread_attr_t *attributes, const struct sched_param *wanted) {
  return FIELD(PRIORITY) = wanted->sched_priority, 0;
}

int pthread_attr_getschedparam(const pthread_attr_t *attributes, struct sched_param *result) {
  return result->sched_priority = FIELD(PRIORITY), 0;
}
