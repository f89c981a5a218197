/** Any of the five attributes and at most one colour, joined with `|`. */
export type kstyle = number;

export const kstyle_plain = 0;
export const kstyle_bold = 0x01;
export const kstyle_dim = 0x02;
export const kstyle_italic = 0x04;
export const kstyle_underline = 0x08;
export const kstyle_reverse = 0x10;

// A colour's second byte is its ANSI parameter.
export const kstyle_black = 0x1e00;
export const kstyle_red = 0x1f00;
export const kstyle_green = 0x2000;
export const kstyle_yellow = 0x2100;
export const kstyle_blue = 0x2200;
export const kstyle_magenta = 0x2300;
export const kstyle_cyan = 0x2400;
export const kstyle_white = 0x2500;
