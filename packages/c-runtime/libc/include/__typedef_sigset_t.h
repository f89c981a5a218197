#pragma once
typedef unsigned long long sigset_t;
