/* Locks in a program with one thread. A wait that only another thread could end fails. */
#include "internal.h"
#include <pthread.h>
#include <semaphore.h>

/* The first word of a mutex or a condition holds its attributes, and that of a barrier its count. */
#define SETTING(lock) (lock)->__u.__i[0]
/* How many times it is held; -1 for the writer of a rwlock. */
#define HOLDS(lock) (lock)->__u.__i[1]

static int deadlock_if_busy(int error) { return error == EBUSY ? EDEADLK : error; }

static int time_out(clockid_t clock, const struct timespec *end) {
  int error;
  while ((error = clock_nanosleep(clock, TIMER_ABSTIME, end, NULL)) == EINTR) {}
  return error ? error : ETIMEDOUT;
}

static int time_out_if_busy(int error, const struct timespec *end) {
  return error == EBUSY ? time_out(CLOCK_REALTIME, end) : error;
}

static int type_of(pthread_mutex_t *mutex) { return SETTING(mutex) & 3; }

int pthread_mutex_init(pthread_mutex_t *mutex, const pthread_mutexattr_t *attributes) {
  return *mutex = (pthread_mutex_t){.__u.__i = {attributes ? attributes->__attr : 0}}, 0;
}

int pthread_mutex_trylock(pthread_mutex_t *mutex) {
  return HOLDS(mutex) > 0 && type_of(mutex) != PTHREAD_MUTEX_RECURSIVE ? EBUSY : (HOLDS(mutex)++, 0);
}

int pthread_mutex_timedlock(pthread_mutex_t *mutex, const struct timespec *end) {
  int error = pthread_mutex_trylock(mutex);
  return type_of(mutex) == PTHREAD_MUTEX_ERRORCHECK ? deadlock_if_busy(error) : time_out_if_busy(error, end);
}

int pthread_mutex_lock(pthread_mutex_t *mutex) { return deadlock_if_busy(pthread_mutex_trylock(mutex)); }
int pthread_mutex_unlock(pthread_mutex_t *mutex) { return HOLDS(mutex) == 0 ? EPERM : (HOLDS(mutex)--, 0); }
int pthread_mutex_destroy(pthread_mutex_t *mutex) { return HOLDS(mutex) > 0 ? EBUSY : 0; }
int pthread_mutex_consistent(pthread_mutex_t *mutex) { return EINVAL; }
int pthread_mutex_getprioceiling(const pthread_mutex_t *mutex, int *ceiling) { return EINVAL; }

int pthread_cond_init(pthread_cond_t *condition, const pthread_condattr_t *attributes) {
  return *condition = (pthread_cond_t){.__u.__i = {attributes ? attributes->__attr : 0}}, 0;
}

int pthread_cond_wait(pthread_cond_t *condition, pthread_mutex_t *mutex) {
  /* Callers loop without a look at the result, so an error would spin for ever. */
  __builtin_trap();
}

int pthread_cond_timedwait(pthread_cond_t *condition, pthread_mutex_t *mutex, const struct timespec *end) {
  return time_out(SETTING(condition) & 3, end);
}

int pthread_rwlock_tryrdlock(pthread_rwlock_t *lock) { return HOLDS(lock) < 0 ? EBUSY : (HOLDS(lock)++, 0); }
int pthread_rwlock_trywrlock(pthread_rwlock_t *lock) { return HOLDS(lock) != 0 ? EBUSY : (HOLDS(lock) = -1, 0); }
int pthread_rwlock_rdlock(pthread_rwlock_t *lock) { return deadlock_if_busy(pthread_rwlock_tryrdlock(lock)); }
int pthread_rwlock_wrlock(pthread_rwlock_t *lock) { return deadlock_if_busy(pthread_rwlock_trywrlock(lock)); }

int pthread_rwlock_timedrdlock(pthread_rwlock_t *lock, const struct timespec *end) {
  return pthread_rwlock_rdlock(lock);
}

int pthread_rwlock_timedwrlock(pthread_rwlock_t *lock, const struct timespec *end) {
  return HOLDS(lock) < 0 ? EDEADLK : time_out_if_busy(pthread_rwlock_trywrlock(lock), end);
}

int pthread_rwlock_unlock(pthread_rwlock_t *lock) {
  if (HOLDS(lock) == 0) return EPERM;
  HOLDS(lock) += HOLDS(lock) < 0 ? 1 : -1;
  return 0;
}

int pthread_spin_trylock(pthread_spinlock_t *lock) { return *lock ? EBUSY : (*lock = 1, 0); }
int pthread_spin_lock(pthread_spinlock_t *lock) { return deadlock_if_busy(pthread_spin_trylock(lock)); }
int pthread_spin_unlock(pthread_spinlock_t *lock) { return *lock = 0; }

int pthread_barrier_init(pthread_barrier_t *barrier, const pthread_barrierattr_t *attributes, unsigned count) {
  return count == 0 ? EINVAL : (SETTING(barrier) = count, 0);
}

int pthread_barrier_wait(pthread_barrier_t *barrier) {
  return SETTING(barrier) == 1 ? PTHREAD_BARRIER_SERIAL_THREAD : EDEADLK;
}

#define COUNT(semaphore) (semaphore)->__val[0]

int sem_init(sem_t *semaphore, int shared, unsigned count) {
  return count > __INT_MAX__ ? fail(EINVAL) : (COUNT(semaphore) = count, 0);
}

int sem_destroy(sem_t *semaphore) { return 0; }
int sem_getvalue(sem_t *semaphore, int *count) { return *count = COUNT(semaphore), 0; }
int sem_post(sem_t *semaphore) { return COUNT(semaphore) == __INT_MAX__ ? fail(EOVERFLOW) : (COUNT(semaphore)++, 0); }
int sem_trywait(sem_t *semaphore) { return COUNT(semaphore) == 0 ? fail(EAGAIN) : (COUNT(semaphore)--, 0); }
int sem_wait(sem_t *semaphore) { return COUNT(semaphore) == 0 ? fail(EDEADLK) : sem_trywait(semaphore); }

int sem_timedwait(sem_t *semaphore, const struct timespec *end) {
  int error = COUNT(semaphore) == 0 ? time_out(CLOCK_REALTIME, end) : 0;
  /* A signal's handler may have posted meanwhile. */
  return COUNT(semaphore) == 0 ? fail(error) : sem_trywait(semaphore);
}
