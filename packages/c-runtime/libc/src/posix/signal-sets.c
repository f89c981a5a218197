#include "posix.h"

static int is_signal(int number) { return number > 0 && number < _NSIG; }

int sigemptyset(sigset_t *set) { return *set = 0; }
int sigfillset(sigset_t *set) { return *set = ~0ULL, 0; }
int sigisemptyset(const sigset_t *set) { return *set == 0; }
int sigaddset(sigset_t *set, int number) { return is_signal(number) ? *set |= signal_bit(number), 0 : fail(EINVAL); }
int sigdelset(sigset_t *set, int number) { return is_signal(number) ? *set &= ~signal_bit(number), 0 : fail(EINVAL); }
int sigismember(const sigset_t *set, int number) { return is_signal(number) ? !!(*set & signal_bit(number)) : fail(EINVAL); }
