#define REAL float
#define NAMED(name) name##f
#include "errors.h"

TWO(fmod)
