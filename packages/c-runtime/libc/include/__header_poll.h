#pragma once
#include <__struct_pollfd.h>
#include <__typedef_nfds_t.h>
#include <linux-abi/poll.h>
