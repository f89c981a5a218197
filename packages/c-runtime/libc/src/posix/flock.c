#include "internal.h"
#include <sys/file.h>

int flock(int fd, int operation) { return POSIX_SYSCALL(SYS_flock, fd, operation); }
