#define REAL long double
#define NAMED(name) name##l
#include "errors.h"
