/*
 * musl's maths reports errors only by floating-point flags, which WebAssembly lacks. These set errno from the result.
 * A file defines REAL as its type and NAMED as its suffix, and includes this.
 */
#include "original.h"
#include <errno.h>
#include <math.h>

static inline REAL reported(REAL result, REAL x, REAL y, int may_underflow) {
  if (__builtin_expect(isfinite(result), 1)) {
    if (may_underflow && result == 0 && x != 0 && isfinite(x) && isfinite(y)) errno = ERANGE;
  } else if (isnan(result)) {
    if (!isnan(x) && !isnan(y)) errno = EDOM;
  } else if (isfinite(x) && isfinite(y)) errno = ERANGE;
  return result;
}

#define WRAP_ONE(name, may_underflow) \
  DECLARE_ORIGINAL(name);             \
  REAL name(REAL x) { return reported(ORIGINAL(name)(x), x, 0, may_underflow); }
#define WRAP_TWO(name, second, may_underflow) \
  DECLARE_ORIGINAL(name);                     \
  REAL name(REAL x, second y) { return reported(ORIGINAL(name)(x, y), x, y, may_underflow); }

/* One more step, for NAMED to be expanded. */
#define EXPANDED(macro, ...) macro(__VA_ARGS__)
#define ONE(name) EXPANDED(WRAP_ONE, NAMED(name), 0)
#define ONE_UNDERFLOWING(name) EXPANDED(WRAP_ONE, NAMED(name), 1)
#define TWO(name) EXPANDED(WRAP_TWO, NAMED(name), REAL, 0)

ONE(sqrt) ONE(log) ONE(log2) ONE(log10) ONE(log1p) ONE(expm1) ONE(lgamma)
ONE(sin) ONE(cos) ONE(tan) ONE(asin) ONE(acos) ONE(sinh) ONE(cosh) ONE(acosh) ONE(atanh)
ONE_UNDERFLOWING(exp) ONE_UNDERFLOWING(exp2) ONE_UNDERFLOWING(exp10) ONE_UNDERFLOWING(erfc) ONE_UNDERFLOWING(tgamma)
TWO(remainder) TWO(hypot)
EXPANDED(WRAP_TWO, NAMED(pow), REAL, 1)
EXPANDED(WRAP_TWO, NAMED(ldexp), int, 1)
