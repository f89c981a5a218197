#pragma once

/*
 * wasi-libc's own version of a function that we define. The build renames it, so that every caller, in libc too,
 * comes to ours.
 */
#define ORIGINAL(name) __original_##name
#define DECLARE_ORIGINAL(name) __typeof(name) __original_##name
