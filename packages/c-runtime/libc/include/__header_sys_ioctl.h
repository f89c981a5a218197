#pragma once
#include <__struct_winsize.h>
#include <linux-abi/ioctl.h>

#define FIONCLEX 0x5450
#define FIOCLEX 0x5451

int ioctl(int, int, ...);
