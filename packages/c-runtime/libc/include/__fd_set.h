#pragma once
#include <__typedef_fd_set.h>

#define __FD_WORD(fd, set) ((set)->fds_bits[(fd) / 32])
#define __FD_BIT(fd) (1UL << (fd) % 32)

/* Functions, so that each argument is evaluated once. */
static __inline void FD_SET(int __fd, fd_set *__set) { __FD_WORD(__fd, __set) |= __FD_BIT(__fd); }
static __inline void FD_CLR(int __fd, fd_set *__set) { __FD_WORD(__fd, __set) &= ~__FD_BIT(__fd); }
static __inline int FD_ISSET(int __fd, const fd_set *__set) { return (__FD_WORD(__fd, __set) & __FD_BIT(__fd)) != 0; }
static __inline void FD_ZERO(fd_set *__set) { __builtin_memset(__set, 0, sizeof *__set); }
static __inline void FD_COPY(const fd_set *__from, fd_set *__to) { *__to = *__from; }

#define FD_SET(fd, set) FD_SET(fd, set)
#define FD_CLR(fd, set) FD_CLR(fd, set)
#define FD_ISSET(fd, set) FD_ISSET(fd, set)
#define FD_ZERO(set) FD_ZERO(set)
#define FD_COPY(from, to) FD_COPY(from, to)
