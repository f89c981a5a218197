import { constants, defineAbi, SET_SLOTS_SIZE, variable } from '@undercroft/platform-x86/abi';
import { BINARY } from './c-face.generated.js';
import { L_ctermid } from './files.js';
import { cportlib } from './plugin.js';
import { SHARE_REMAINDER, type SharesRemainder } from './string-editing.js';

/**
 * Lets the optimiser expand a call whose size is a small constant, as it does libc's. `small` is then the result, and
 * does as the library does about NULL and overlap. Any other call is the library's.
 */
function expandedIfSmall(name: string, second: string, small: string): string {
  const params = `(void *__dest, ${second} __from, size_t __n)`;
  return `/* ${name} */
void *__cportlib_${name}${params} __asm__("cportlib.${name}");
extern __inline__ __attribute__((__gnu_inline__, __always_inline__, __nodebug__)) void *${name}${params} {
#ifdef __OPTIMIZE__
  if (__builtin_constant_p(__n) && __n <= 64) return ${small};
#endif
  return __cportlib_${name}(__dest, __from, __n);
}`;
}

/** cportlib's C face. A function that libc also has takes libc's prototype, so that the headers can be mixed. */
export const abi = defineAbi({
  plugin: cportlib,
  hot: {
    binary: BINARY,
    globals: ({ platform, api }) => ({
      slots: platform.allocStatic(SET_SLOTS_SIZE),
      remainder: (api as unknown as SharesRemainder)[SHARE_REMAINDER](),
    }),
  },
  // clang uses the inline definitions below only for functions that it knows.
  builtIns: ['memcpy', 'memmove', 'memset'],
  headers: {
    'cportlib.h': [
      '#if defined(HAVE_CONFIG_H) && __has_include("config.h")',
      '#include "config.h"',
      '#endif',
      '#include <stdio.h>',
      // The original has none of these. A file whose own names clash with theirs is compiled again without them.
      '#ifndef UNDERCROFT_LEAN_HEADERS',
      '#include <ctype.h>',
      '#include <stdlib.h>',
      '#include <string.h>',
      '#include <strings.h>',
      '#include <unistd.h>',
      '#endif',
      '#undef L_ctermid',
      constants({ L_ctermid }),
      '#ifndef NUL',
      "#define NUL '\\0'",
      '#endif',

      variable('char *optarg', ['getopt']),
      variable('int optind', ['getopt']),
      variable('int opterr', ['getopt']),
      variable('int optopt', ['getopt']),
      variable('char *pszProgramPrompt_g', ['ccommand']),

      'int abs(int x)',
      'int bcmp(const void *buffer1, const void *buffer2, size_t size)',
      'void bcopy(const void *src, void *dest, size_t size)',
      'void *bsearch(const void *key, const void *table, size_t count, size_t size, int (*compar)(const void *, const void *))',
      'void bzero(void *buffer, size_t size)',
      'int ccommand(char ***argvp)',
      'char *concat(char *buffer, ...)',
      'char *cpystr(char *dest, const char *src)',
      'char *ctermid(char *buffer)',
      'int ffs(int x)',
      'char *fgetss(char *buffer, int n, FILE *fp)',
      'void fputss(const char *string, FILE *fp)',
      'long fsize(FILE *fp)',
      'int getopt(int argc, char *const argv[], const char *opts)',
      'char *index(const char *string, int c)',
      'int iscntrl(int c)',
      'int isgraph(int c)',
      'int isodigit(char c)',
      'int ispunct(int c)',
      'char *itoa(int value, char *buffer)',
      'char *itoa8(int value, char *buffer)',
      'char *itoax(int value, char *buffer)',
      'long labs(long x)',
      'void *memccpy(void *dest, const void *src, int c, size_t n)',
      'void *memchr(const void *buffer, int c, size_t n)',
      'int memcmp(const void *buffer1, const void *buffer2, size_t n)',
      'void *memcpy(void *dest, const void *src, size_t n)',
      'void *memmove(void *dest, const void *src, size_t n)',
      'void *memset(void *dest, int c, size_t n)',
      'int rand(void)',
      'char *rindex(const char *string, int c)',
      'void srand(unsigned seed)',
      'int strcasecmp(const char *string1, const char *string2)',
      'char *strchr(const char *string, int c)',
      'size_t strcspn(const char *string, const char *reject)',
      'int streq(const char *string1, const char *string2)',
      'int stricmp(const char *string1, const char *string2)',
      'char *strlwr(char *string)',
      'char *strpbrk(const char *string, const char *accept)',
      'int strpos(const char *string, int c)',
      'char *strrchr(const char *string, int c)',
      'char *strrpbrk(const char *string, const char *accept)',
      'int strrpos(const char *string, int c)',
      'size_t strspn(const char *string, const char *accept)',
      'char *strstr(const char *string1, const char *string2)',
      'char *strtok(char *string, const char *delim)',
      'long strtol(const char *string, char **endptr, int base)',
      'unsigned long strtoul(const char *string, char **endptr, int base)',
      'char *strupr(char *string)',
      'void swapmem(char *src, char *dest, int n)',
      'int toint(int c)',
      'int tolower(int c)',
      'int toupper(int c)',
      'char *zapnl(char *string)',

      expandedIfSmall('memcpy', 'const void *', '__dest && __from ? __builtin_memmove(__dest, __from, __n) : 0'),
      expandedIfSmall(
        'memmove',
        'const void *',
        '__dest && __from ? __builtin_memmove(__dest, __from, __n) : (void *)__from',
      ),
      expandedIfSmall('memset', 'int', '__dest ? __builtin_memset(__dest, __from, __n) : 0'),
    ],
  },
});
