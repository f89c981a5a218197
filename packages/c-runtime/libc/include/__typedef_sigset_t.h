#pragma once
typedef unsigned long sigset_t;
