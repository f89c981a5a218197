/* There is one thread, and old code says `extern int errno;`, which a thread-local declaration would refuse. */
#ifndef errno
extern int errno;
#define errno errno
#endif
