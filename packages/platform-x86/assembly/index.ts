// The caller has checked that each range, and the first byte of each string, lies inside the memory.
// That memory may be another module's, so nothing here may need a data segment, a stack or an allocation.
export { flipCase } from './case';
export { compare, compareStrings, mismatch } from './compare';
export { count, find, findInString, findLast, lengthWithin } from './find';
export { search, searchString } from './search';
export { compileSet, span, spanBack, spanString } from './sets';
export { isUtf8 } from './utf8';
