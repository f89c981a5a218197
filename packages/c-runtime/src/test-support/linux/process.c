#include "scenarios.h"
#include <err.h>
#include <error.h>
#include <iconv.h>
#include <arpa/inet.h>
#include <fmtmsg.h>
#include <locale.h>
#include <math.h>
#include <pthread.h>
#include <sched.h>
#include <semaphore.h>
#include <sys/random.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/times.h>
#include <sys/utsname.h>
#include <time.h>
#include <wchar.h>

SCENARIO(environment) {
  static char setting[] = "PUT=one";
  char *kept = getenv("WORD");
  SHOW(setenv("WORD", "new", 0)), SHOW_TEXT(getenv("WORD")), SHOW(setenv("WORD", "new", 1)), SHOW_TEXT(kept);
  SHOW(setenv("A=B", "", 1)), SHOW(setenv("", "", 1)), SHOW(unsetenv("A=")), SHOW(setenv("EMPTY", "", 1));
  SHOW(putenv(setting)), setting[4] = 'O', SHOW(unsetenv("OTHER"));
  for (char **entry = environ; *entry; entry++) puts(*entry);
  environ = (char *[]){"OWN=list", NULL};
  SHOW(setenv("MORE", "1", 1)), SHOW_TEXT(getenv("OWN")), SHOW_TEXT(getenv("WORD"));
  SHOW(clearenv()), SHOW_TEXT(getenv("OWN")), SHOW(setenv("LAST", "1", 1)), SHOW_TEXT(environ[0]), SHOW_TEXT(environ[1]);
}

SCENARIO(error_messages) {
  for (int number = -1; number < 140; number++) puts(strerror(number));
  errno = ENOENT, perror("perror"), warn("warn %d", 1), warnx("warnx"), warn(NULL);
  errno = EACCES, printf("%m\n"), error(0, EIO, "error %d", 2);
  SHOW(fmtmsg(MM_PRINT, "a:b", MM_ERROR, "text", "action", "tag")), SHOW(fmtmsg(MM_PRINT, NULL, MM_NOSEV, "text", NULL, "tag"));
  errno = EPERM, err(4, "last");
}

/* These come from wasi-libc's compiled code, whose numbers the build changes. */
SCENARIO(errors_of_the_upper_half) {
  char text[8], *from = "\xff", *to = text;
  size_t from_left = 1, to_left = 8;
  SHOW((strtoll("99999999999999999999", NULL, 10), errno)), SHOW((strtol("1", NULL, 99), errno));
  SHOW((strtod("1e999", NULL), errno)), SHOW((strtod("1e-999", NULL), errno));
  SHOW(inet_pton(12345, "", text)), SHOW_TEXT(inet_ntop(AF_INET, "\x7f\0\0\1", text, 2)), SHOW_TEXT(inet_ntop(AF_INET, "\1\2\3\4", text, 8));
  SHOW_POINTER(gmtime(&(time_t){1LL << 62})), SHOW(getdelim(NULL, NULL, 0, stdin));
  setlocale(LC_CTYPE, "C.UTF-8");
  SHOW((long)mbrtowc(NULL, "\xff", 1, NULL)), SHOW((long)wcrtomb(text, 0xd800, NULL)), SHOW(mbtowc(NULL, "\xff", 1));
  iconv_t converter = iconv_open("UTF-16LE", "UTF-8");
  SHOW((long)iconv(converter, &from, &from_left, &to, &to_left));
  from = "\xc3", SHOW((long)iconv(converter, &from, &from_left, &to, &to_left));
  from = "a", to_left = 1, SHOW((long)iconv(converter, &from, &from_left, &to, &to_left));
  iconv_close(converter), SHOW((long)iconv_open("none", "such"));
}

SCENARIO(addresses_as_text) {
  const char *texts[] = {"1.2.3.4", "255.0.0.256", "1.2.3", "01.2.3.4", "1.2.3.4.", "", "::", "::1", "1::", ":1", "1:", ":::", "1::2::3",
                         "1:2:3:4:5:6:7:8", "1:2:3:4:5:6:7::", "1:2:3:4:5:6:7:8::", "1:0:0:2:0:0:0:ABCD", "1:0:0:2:3:0:0:4", "12345::",
                         "::ffff:1.2.3.4", "::1.2.3.4", "1::1.2.3.4", "1:2:3:4:5:6:7:1.2.3.4", "0x1::", "1::2:"};
  char address[16], text[INET6_ADDRSTRLEN];
  for (int i = 0; i < 2 * sizeof texts / sizeof *texts; i++) {
    int family = i % 2 ? AF_INET6 : AF_INET, result = inet_pton(family, texts[i / 2], address);
    printf("%s in %d: %s\n", texts[i / 2], family, result ? inet_ntop(family, address, text, sizeof text) : "refused");
  }
}

static void first(void) { puts("registered first"); }
static void second(void) { puts("registered second"); }

SCENARIO(old_names) {
  char path[4096];
  SHOW(strtoq("-5000000000", NULL, 10)), SHOW(sched_get_priority_max(SCHED_RR)), SHOW(sched_get_priority_min(99));
  SHOW_TEXT(getwd(path)), dup2(0, 7), closefrom(5), SHOW(close(7));
  atexit(first), pthread_exit(NULL);
}

SCENARIO(identity) {
  struct utsname names;
  char name[256];
  SHOW(getuid()), SHOW(geteuid()), SHOW(getgid()), SHOW(getegid()), SHOW(getpid() > 0), SHOW(getppid() != getpid());
  SHOW(setuid(getuid())), SHOW(setegid(getegid())), SHOW(setreuid(-1, -1)), SHOW(getpgid(0) == getpgrp());
  SHOW(uname(&names)), SHOW_TEXT(names.sysname), SHOW_TEXT(names.release), SHOW_TEXT(names.nodename);
  SHOW(gethostname(name, sizeof name)), SHOW_TEXT(name), SHOW(gethostname(name, 1));
  SHOW_TEXT(program_invocation_short_name), SHOW(sched_yield());
}

SCENARIO(limits) {
  struct rlimit limit;
  SHOW(getrlimit(RLIMIT_NOFILE, &limit)), SHOW(limit.rlim_cur == sysconf(_SC_OPEN_MAX));
  limit.rlim_cur = 5;
  SHOW(setrlimit(RLIMIT_NOFILE, &limit)), SHOW(getdtablesize()), SHOW(dup(0)), SHOW(dup(0)), SHOW(dup(0));
  SHOW(setrlimit(RLIMIT_NOFILE, &(struct rlimit){9, 8})), SHOW(getrlimit(99, &limit));
  SHOW(getrlimit(RLIMIT_CPU, &limit)), SHOW(limit.rlim_cur == RLIM_INFINITY), SHOW(setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}));
  SHOW(sysconf(_SC_CLK_TCK)), SHOW(sysconf(_SC_IOV_MAX)), SHOW(sysconf(_SC_VERSION)), SHOW(sysconf(_SC_LINE_MAX));
  SHOW(sysconf(_SC_NPROCESSORS_ONLN) > 0), SHOW(sysconf(_SC_PHYS_PAGES) > 0), SHOW(sysconf(9999));
}

SCENARIO(clocks) {
  struct timespec before, after, end;
  struct timeval now;
  struct rusage used;
  for (clockid_t id = CLOCK_REALTIME; id <= CLOCK_BOOTTIME; id++) SHOW(clock_gettime(id, &before)), SHOW(clock_getres(id, &after));
  SHOW(clock_gettime(99, &before)), SHOW(CLOCKS_PER_SEC), SHOW(timespec_get(&before, TIME_UTC));
  SHOW(gettimeofday(&now, NULL)), SHOW(llabs(now.tv_sec - time(NULL)) < 60), SHOW(clock() > 0), SHOW(times(&(struct tms){0}) != -1);
  SHOW(getrusage(RUSAGE_SELF, &used)), SHOW(getrusage(77, &used));
  clock_gettime(CLOCK_MONOTONIC, &before), SHOW(usleep(2000)), clock_gettime(CLOCK_MONOTONIC, &after);
  SHOW((after.tv_sec - before.tv_sec) * 1000000000LL + after.tv_nsec - before.tv_nsec >= 2000000);
  SHOW(nanosleep(&(struct timespec){0, 1000000000}, NULL)), SHOW(nanosleep(&(struct timespec){-1, 0}, NULL));
  SHOW(clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &before, NULL)), SHOW(sleep(0));
}

SCENARIO(randomness) {
  char a[300] = "", b[300] = "";
  SHOW(getentropy(a, 256)), SHOW(getentropy(b, 257)), SHOW(getrandom(b, 256, 0)), SHOW(memcmp(a, b, 256) != 0);
}

SCENARIO(leaving) { atexit(first), atexit(second), exit(259); }

SCENARIO(locks_with_one_thread) {
  pthread_mutex_t plain = PTHREAD_MUTEX_INITIALIZER, mutex;
  pthread_cond_t condition = PTHREAD_COND_INITIALIZER;
  pthread_rwlock_t lock = PTHREAD_RWLOCK_INITIALIZER;
  pthread_mutexattr_t attributes;
  pthread_key_t key;
  sem_t semaphore;
  SHOW(pthread_mutex_lock(&plain)), SHOW(pthread_mutex_trylock(&plain)), SHOW(pthread_mutex_destroy(&plain));
  SHOW(pthread_cond_timedwait(&condition, &plain, &(struct timespec){1})), SHOW(pthread_mutex_timedlock(&plain, &(struct timespec){1}));
  pthread_mutexattr_init(&attributes), SHOW(pthread_mutexattr_settype(&attributes, 9));
  for (int type = PTHREAD_MUTEX_RECURSIVE; type <= PTHREAD_MUTEX_ERRORCHECK; type++) {
    pthread_mutexattr_settype(&attributes, type), pthread_mutex_init(&mutex, &attributes);
    SHOW(pthread_mutex_lock(&mutex)), SHOW(pthread_mutex_lock(&mutex));
    for (int i = 0; i < 3; i++) SHOW(pthread_mutex_unlock(&mutex));
  }
  SHOW(pthread_rwlock_rdlock(&lock)), SHOW(pthread_rwlock_trywrlock(&lock)), SHOW(pthread_rwlock_unlock(&lock));
  SHOW(pthread_rwlock_wrlock(&lock)), SHOW(pthread_rwlock_rdlock(&lock)), SHOW(pthread_join(pthread_self(), NULL));
  SHOW(pthread_key_create(&key, NULL)), SHOW(pthread_setspecific(key, "mine")), SHOW_TEXT(pthread_getspecific(key));
  SHOW(sem_init(&semaphore, 0, 1)), SHOW(sem_wait(&semaphore)), SHOW(sem_trywait(&semaphore));
  SHOW(sem_timedwait(&semaphore, &(struct timespec){1}));
}
