#pragma once

extern unsigned error_message_count;

void error(int, int, const char *, ...);
