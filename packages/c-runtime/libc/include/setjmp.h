#pragma once
#include_next <setjmp.h>

/* The signal mask is not saved. */
#define sigsetjmp(env, save) setjmp(env)
#define siglongjmp longjmp
#define _setjmp setjmp
#define _longjmp longjmp
