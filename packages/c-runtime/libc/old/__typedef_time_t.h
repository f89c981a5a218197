/* The headers of this folder are for code from before C99, which takes times and sizes for `long`s. */
#pragma once
typedef long time_t;
