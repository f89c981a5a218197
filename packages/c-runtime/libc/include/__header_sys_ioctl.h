#pragma once
#include <__struct_winsize.h>
#include <linux-abi/ioctl.h>

#define TCSETS 0x5402
#define TCSETSW 0x5403
#define TCSETSF 0x5404
#define TIOCSWINSZ 0x5414
#define TIOCINQ FIONREAD
#define FIONCLEX 0x5450
#define FIOCLEX 0x5451

int ioctl(int, int, ...);
