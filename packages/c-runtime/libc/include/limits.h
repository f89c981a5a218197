#pragma once
#include <__extensions.h>
#include_next <limits.h>

#undef MB_LEN_MAX
#define MB_LEN_MAX 16

#ifdef __USE_POSIX
#define PIPE_BUF 4096
#define LINE_MAX 2048
#define LOGIN_NAME_MAX 256
#define BC_BASE_MAX 99
#define BC_DIM_MAX 2048
#define BC_SCALE_MAX 99
#define BC_STRING_MAX 1000
#define EXPR_NEST_MAX 32
#define MAX_CANON 255
#define MAX_INPUT 255
#endif
