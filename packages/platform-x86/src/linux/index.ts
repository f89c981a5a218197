// Every number, flag and struct of Linux i386 that the platform knows, and nothing that has behaviour or state.
export * from './base.js';
export * from './posix-constants.js';
export * from './posix-structs.js';
