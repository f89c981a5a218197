/* Who the program is. It cannot become another user, and it leads a group and a session of its own. */
#include "internal.h"
#include <unistd.h>

pid_t getpid(void) { return SYSCALL(SYS_getpid, 0); }
pid_t getppid(void) { return SYSCALL(SYS_getppid, 0); }
uid_t getuid(void) { return SYSCALL(SYS_getuid32, 0); }
uid_t geteuid(void) { return SYSCALL(SYS_geteuid32, 0); }
gid_t getgid(void) { return SYSCALL(SYS_getgid32, 0); }
gid_t getegid(void) { return SYSCALL(SYS_getegid32, 0); }

int getgroups(int room, gid_t groups[]) {
  if (room < 0) return fail(EINVAL);
  if (room > 0) groups[0] = getegid();
  return 1;
}

/* -1 asks for no change. */
static int keeps(unsigned wanted, unsigned own) { return wanted == -1u || wanted == own; }

int setreuid(uid_t real, uid_t effective) {
  return keeps(real, getuid()) && keeps(effective, geteuid()) ? 0 : fail(EPERM);
}

int setregid(gid_t real, gid_t effective) {
  return keeps(real, getgid()) && keeps(effective, getegid()) ? 0 : fail(EPERM);
}

int setuid(uid_t user) { return user == -1u ? fail(EINVAL) : setreuid(user, user); }
int seteuid(uid_t user) { return user == -1u ? fail(EINVAL) : setreuid(-1, user); }
int setgid(gid_t group) { return group == -1u ? fail(EINVAL) : setregid(group, group); }
int setegid(gid_t group) { return group == -1u ? fail(EINVAL) : setregid(-1, group); }

static int is_self(pid_t process) { return process == 0 || process == getpid(); }

pid_t getpgrp(void) { return getpid(); }
pid_t getpgid(pid_t process) { return is_self(process) ? getpid() : fail(ESRCH); }
ALIAS(getpgid, getsid);
pid_t setsid(void) { return fail(EPERM); }
int setpgid(pid_t process, pid_t group) { return !is_self(process) ? fail(ESRCH) : is_self(group) ? 0 : fail(EPERM); }

pid_t gettid(void) { return getpid(); }
int getresuid(uid_t *real, uid_t *effective, uid_t *saved) { return *real = getuid(), *saved = *effective = geteuid(), 0; }
int getresgid(gid_t *real, gid_t *effective, gid_t *saved) { return *real = getgid(), *saved = *effective = getegid(), 0; }
