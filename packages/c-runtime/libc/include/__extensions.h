/* Which of the names beyond ISO C the program has asked for. */
#pragma once
#include <features.h>

#if defined(_GNU_SOURCE) || defined(_BSD_SOURCE)
#define __USE_MISC 1
#endif
#if defined(__USE_MISC) || defined(_XOPEN_SOURCE)
#define __USE_XOPEN 1
#endif
#if defined(__USE_XOPEN) || defined(_POSIX_SOURCE) || defined(_POSIX_C_SOURCE)
#define __USE_POSIX 1
#endif
