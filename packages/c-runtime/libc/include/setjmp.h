#pragma once
#include_next <setjmp.h>

/* No signal is ever blocked, so there is no mask to save. */
#define sigsetjmp(env, save) setjmp(env)
#define siglongjmp longjmp
#define _setjmp setjmp
#define _longjmp longjmp
