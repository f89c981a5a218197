#pragma once
#include_next <unistd.h>

int access(const char *, int) __asm__("__undercroft_access");
int pipe(int[2]);
int dup(int);
int dup2(int, int);
unsigned alarm(unsigned);
int pause(void);
uid_t getuid(void);
uid_t geteuid(void);
gid_t getgid(void);
gid_t getegid(void);
