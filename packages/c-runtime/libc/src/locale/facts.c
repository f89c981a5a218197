/* What a locale says of itself, where glibc's words are not wasi-libc's. */
#include "internal.h"
#include <iconv.h>
#include <langinfo.h>
#include <string.h>
#include <strings.h>

#define ASCII_NAME "ANSI_X3.4-1968"

static char *in_glibc_words(nl_item item, char *answer) {
  switch (item) {
    case CODESET: return strcmp(answer, "UTF-8") == 0 ? answer : ASCII_NAME;
    case D_T_FMT: return "%a %b %e %H:%M:%S %Y";
    case CRNCYSTR: return "-";
    case ALT_DIGITS:
    case ERA_D_FMT:
    case ERA_D_T_FMT:
    case ERA_T_FMT: return "";
    default: return answer;
  }
}

char *REPLACED(nl_langinfo)(nl_item item) { return in_glibc_words(item, nl_langinfo(item)); }
char *REPLACED(nl_langinfo_l)(nl_item item, locale_t locale) { return in_glibc_words(item, nl_langinfo_l(item, locale)); }

/* MB_CUR_MAX. glibc leaves room for the six bytes that UTF-8 once allowed. */
size_t __ctype_get_mb_cur_max(void) { return strcmp(nl_langinfo(CODESET), "UTF-8") == 0 ? 6 : 1; }

/* Programs give iconv what CODESET told them. */
static const char *in_wasi_words(const char *encoding) { return strcasecmp(encoding, ASCII_NAME) == 0 ? "ASCII" : encoding; }

iconv_t REPLACED(iconv_open)(const char *to, const char *from) { return iconv_open(in_wasi_words(to), in_wasi_words(from)); }
