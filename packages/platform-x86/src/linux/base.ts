// What the package's main entry exports of this folder. The rest comes with `/posix`.
export * from './errno.js';
export { errnoMessage, errnoName, errnoNamed } from './errno-text.js';
export * from './flags.js';
export { decodeName, encodeName } from './names.js';
export * from './numbers.js';
export * from './structs.js';
export { fail as failCall, isErrno, SystemError } from './system-error.js';
export { joinTime } from './time.js';
export { joinWords } from './words.js';
