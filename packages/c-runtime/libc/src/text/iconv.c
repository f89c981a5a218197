#include "internal.h"
#include <iconv.h>

/* The build renumbers every errno in wasi-libc but these, which its iconv keeps in a variable. */
enum { WASI_E2BIG = 1, WASI_EILSEQ = 25 };

size_t REPLACED(iconv)(iconv_t converter, char **from, size_t *from_left, char **to, size_t *to_left) {
  size_t result = iconv(converter, from, from_left, to, to_left);
  if (result == (size_t)-1) errno = errno == WASI_E2BIG ? E2BIG : errno == WASI_EILSEQ ? EILSEQ : EINVAL;
  return result;
}
