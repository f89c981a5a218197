#pragma once
#include <linux-abi/errno.h>

#define EWOULDBLOCK EAGAIN
#define EDEADLOCK EDEADLK
#define ENOTSUP EOPNOTSUPP

/* WASI's own. No call gives it. */
#define ENOTCAPABLE 134
