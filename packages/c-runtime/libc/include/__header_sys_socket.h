#pragma once
#include <__struct_msghdr.h>
#include <__struct_sockaddr.h>
#include <__struct_sockaddr_storage.h>
#include <linux-abi/socket.h>
#include <stddef.h>
#include <stdint.h>

#define AF_UNSPEC 0
#define AF_LOCAL AF_UNIX
#define PF_UNSPEC AF_UNSPEC
#define PF_UNIX AF_UNIX
#define PF_LOCAL AF_UNIX
#define PF_INET AF_INET
#define SOMAXCONN 4096

/* These are for programs that try them: a call that is given one fails with an errno. */
#define AF_INET6 10
#define PF_INET6 AF_INET6
#define SOCK_RAW 3
#define SO_DEBUG 1
#define SO_RCVLOWAT 18
#define SO_SNDLOWAT 19
#define MSG_CTRUNC 8
#define SCM_RIGHTS 1

/* Control messages. recvmsg never gives one, and sendmsg refuses them. */
struct cmsghdr {
  size_t cmsg_len;
  int cmsg_level, cmsg_type;
};

#define CMSG_ALIGN(size) (((size) + 3) & ~(size_t)3)
#define CMSG_LEN(size) (sizeof(struct cmsghdr) + (size))
#define CMSG_SPACE(size) CMSG_LEN(CMSG_ALIGN(size))
#define CMSG_DATA(header) ((unsigned char *)((struct cmsghdr *)(header) + 1))
#define __CMSG_AT(message, offset)                                  \
  (CMSG_LEN(offset) <= (message)->msg_controllen                    \
       ? (struct cmsghdr *)((char *)(message)->msg_control + (offset)) \
       : (struct cmsghdr *)0)
#define CMSG_FIRSTHDR(message) __CMSG_AT(message, 0)
#define CMSG_NXTHDR(message, header)          \
  ((header)->cmsg_len < sizeof(struct cmsghdr) \
       ? (struct cmsghdr *)0                   \
       : __CMSG_AT(message, (char *)(header) - (char *)(message)->msg_control + CMSG_ALIGN((header)->cmsg_len)))
