#pragma once
#include_next <pthread.h>

_Noreturn void pthread_exit(void *);
