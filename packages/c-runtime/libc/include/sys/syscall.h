/* The numbers of Linux i386, for `syscall`, whose flags and structs are that kernel's too. */
#pragma once
#include <linux-abi/syscall.h>
