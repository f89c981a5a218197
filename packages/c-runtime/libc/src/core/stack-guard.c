/* What code that is compiled with -fstack-protector needs. */
#include "internal.h"
#include <stdlib.h>

unsigned long __stack_chk_guard = 0xff0a0d00;

void __stack_chk_fail(void) { abort(); }
