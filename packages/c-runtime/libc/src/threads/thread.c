/* The program's one thread. */
#include "internal.h"
#include <limits.h>
#include <pthread.h>
#include <stdlib.h>

#undef pthread_tryjoin_np
#undef pthread_timedjoin_np

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument) {
  return ENOTSUP;
}

/* The last thread's end is the program's. */
void pthread_exit(void *result) { exit(0); }

int pthread_join(pthread_t thread, void **result) { return thread == pthread_self() ? EDEADLK : ESRCH; }
int pthread_tryjoin_np(pthread_t thread, void **result) { return thread == pthread_self() ? EBUSY : ESRCH; }

int pthread_timedjoin_np(pthread_t thread, void **result, const struct timespec *end) {
  return pthread_join(thread, result);
}

int pthread_cancel(pthread_t thread) { return thread == pthread_self() ? ENOTSUP : ESRCH; }

/* With no fork, the handlers are never due. */
int pthread_atfork(void (*before)(void), void (*in_parent)(void), void (*in_child)(void)) { return 0; }

static int exchange(int *setting, int value, int *previous) {
  if (value != 0 && value != 1) return EINVAL;
  if (previous) *previous = *setting;
  *setting = value;
  return 0;
}

int pthread_setcancelstate(int state, int *previous) {
  static int own;
  return exchange(&own, state, previous);
}

int pthread_setcanceltype(int type, int *previous) {
  static int own;
  return exchange(&own, type, previous);
}

/* Destructors are for threads that end before the program does, so none is kept. */
static struct {
  int is_taken;
  const void *value;
} keys[PTHREAD_KEYS_MAX];

static int is_key(pthread_key_t key) { return key < PTHREAD_KEYS_MAX && keys[key].is_taken; }

int pthread_key_create(pthread_key_t *result, void (*destructor)(void *)) {
  for (pthread_key_t key = 0; key < PTHREAD_KEYS_MAX; key++) {
    if (!is_key(key)) return keys[key].is_taken = 1, keys[key].value = NULL, *result = key, 0;
  }
  return EAGAIN;
}

int pthread_key_delete(pthread_key_t key) { return is_key(key) ? keys[key].is_taken = 0 : EINVAL; }

int pthread_setspecific(pthread_key_t key, const void *value) {
  return is_key(key) ? keys[key].value = value, 0 : EINVAL;
}

void *pthread_getspecific(pthread_key_t key) { return is_key(key) ? (void *)keys[key].value : NULL; }
ALIAS(pthread_getspecific, tss_get);
