#pragma once
#include <__extensions.h>
#include_next <glob.h>

#ifdef __USE_MISC
#define GLOB_BRACE 0x400
#define GLOB_NOMAGIC 0x800
#define GLOB_TILDE 0x1000
#define GLOB_ONLYDIR 0x2000
#endif
