#pragma once
#include_next <sys/stat.h>

/* WASI has no permissions, so these go to the system calls directly. */
int stat(const char *, struct stat *) __asm__("__undercroft_stat");
int lstat(const char *, struct stat *) __asm__("__undercroft_lstat");
int fstat(int, struct stat *) __asm__("__undercroft_fstat");
int mkdir(const char *, mode_t) __asm__("__undercroft_mkdir");
int chmod(const char *, mode_t) __asm__("__undercroft_chmod");
mode_t umask(mode_t);
