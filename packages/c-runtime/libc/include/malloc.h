#pragma once
#include_next <malloc.h>

void *memalign(size_t, size_t);
void *valloc(size_t);
