/* The records of getdents64, which readdir hands on as they are. */
#pragma once
#include <__typedef_ino_t.h>
#include <__typedef_off_t.h>

#define _DIRENT_HAVE_D_OFF
#define _DIRENT_HAVE_D_RECLEN
#define _DIRENT_HAVE_D_TYPE

struct dirent {
  ino_t d_ino;
  off_t d_off;
  unsigned short d_reclen;
  unsigned char d_type;
  char d_name[256];
};
