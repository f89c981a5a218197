#define REAL double
#define NAMED(name) name
#include "errors.h"

TWO(fmod)
