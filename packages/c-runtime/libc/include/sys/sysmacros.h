#pragma once

#define major(dev) ((unsigned)((unsigned long long)(dev) >> 32 & 0xfffff000) | (unsigned)((dev) >> 8 & 0xfff))
#define minor(dev) ((unsigned)((unsigned long long)(dev) >> 12 & 0xffffff00) | (unsigned)((dev) & 0xff))
#define makedev(high, low) \
  (((high) & 0xfffff000ULL) << 32 | ((high) & 0xfffULL) << 8 | ((low) & 0xffffff00ULL) << 12 | ((low) & 0xffULL))
