/* fmodl stands apart because strtod uses it, and would bring the rest of the maths into every link. */
#include "original.h"
#include <errno.h>
#include <math.h>

DECLARE_ORIGINAL(fmodl);

long double fmodl(long double x, long double y) {
  long double result = ORIGINAL(fmodl)(x, y);
  if (isnan(result) && !isnan(x) && !isnan(y)) errno = EDOM;
  return result;
}
