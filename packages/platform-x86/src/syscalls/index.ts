export * from './errno.js';
export { errnoMessage, errnoName, errnoNamed } from './errno-text.js';
export * from './flags.js';
export * from './numbers.js';
export type { OpenFile, Process } from './process.js';
export * from './structs.js';
export { SystemError } from './system-error.js';
