#pragma once
#include_next <setjmp.h>

/* The compiler knows setjmp by its name, so sigsetjmp must be a macro around it. */
struct __jmp_buf_tag *__save_signal_mask(jmp_buf, int);
int __restore_signal_mask(jmp_buf, int);
_Noreturn void siglongjmp(jmp_buf, int);

#define sigsetjmp(env, save)                                              \
  (__extension__({                                                        \
    struct __jmp_buf_tag *__jump_target = __save_signal_mask(env, save);  \
    __restore_signal_mask(__jump_target, setjmp(__jump_target));          \
  }))
#define siglongjmp siglongjmp
#define _setjmp setjmp
#define _longjmp longjmp
