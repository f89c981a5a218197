/* Names from BSD and System V, which old programs call without a header and configure scripts look for. */
#include <math.h>
#include <stdlib.h>

long long strtoq(const char *text, char **end, int base) { return strtoll(text, end, base); }
unsigned long long strtouq(const char *text, char **end, int base) { return strtoull(text, end, base); }

/* The parentheses keep <math.h>'s macros away. */
int(isnan)(double number) { return isnan(number); }
int(isinf)(double number) { return !isinf(number) ? 0 : number < 0 ? -1 : 1; }
double gamma(double number) { return lgamma(number); }
