#pragma once

struct winsize {
  unsigned short ws_row, ws_col, ws_xpixel, ws_ypixel;
};
