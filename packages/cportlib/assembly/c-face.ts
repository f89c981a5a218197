// What C calls in place of the TypeScript functions of the same names.
export { bcmp, bcopy, bzero, memchr, memcmp, memcpy, memmove, memset } from './blocks';
export { iscntrl, isgraph, ispunct, labs, labs as abs, tolower, toupper } from './characters';
export { cpystr, strlwr, strtok, strupr } from './string-editing';
export {
  strcasecmp,
  strcasecmp as stricmp,
  strchr,
  strchr as index,
  strcspn,
  streq,
  strpbrk,
  strpos,
  strrchr,
  strrchr as rindex,
  strrpbrk,
  strrpos,
  strspn,
  strstr,
} from './string-searching';
