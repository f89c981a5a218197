/*
 * The signal mask across sigsetjmp and siglongjmp. A jump out of a handler undoes that handler's mask on its way,
 * so the mask that should hold is set once the jump has landed.
 */
#include "posix.h"
#include <setjmp.h>

/* In the part of a jmp_buf that setjmp leaves alone. */
struct __attribute__((packed, may_alias)) landing {
  int is_saved, has_mask;
  sigset_t mask;
};

static struct landing *landing_of(jmp_buf target) { return (struct landing *)target->__ss; }

static void take_mask(struct landing *landing) {
  sigset_t mask = 0;
  landing->has_mask = sigprocmask(SIG_BLOCK, NULL, &mask) == 0;
  landing->mask = mask;
}

struct __jmp_buf_tag *__save_signal_mask(jmp_buf target, int is_saved) {
  *landing_of(target) = (struct landing){is_saved};
  if (is_saved) take_mask(landing_of(target));
  return target;
}

int __restore_signal_mask(jmp_buf target, int value) {
  struct landing *landing = landing_of(target);
  if (value == 0 || !landing->has_mask) return value;
  landing->has_mask = landing->is_saved;
  sigprocmask(SIG_SETMASK, &(sigset_t){landing->mask}, NULL);
  return value;
}

_Noreturn void siglongjmp(jmp_buf target, int value) {
  if (!landing_of(target)->is_saved) take_mask(landing_of(target));
  longjmp(target, value);
}
