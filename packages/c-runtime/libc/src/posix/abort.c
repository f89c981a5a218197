#include "posix.h"
#include <stdlib.h>

IMPORT("undercroft", abort) _Noreturn void __report_abort(void);

void (*__before_abort)(void);

_Noreturn void abort(void) {
  if (__before_abort) __before_abort();
  __report_abort();
}
