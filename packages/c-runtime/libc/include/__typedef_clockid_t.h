#pragma once
typedef int clockid_t;
