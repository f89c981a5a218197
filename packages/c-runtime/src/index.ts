export { generateHeaders } from './abi/headers.js';
export { type Compilation, compileC, type CompileOptions } from './compile/compile.js';
export { CompileError, LoadError } from './errors.js';
export type { LazyLibrary, Library } from './libraries.js';
export type { RunOptions, RunResult } from './run/execute.js';
export { type LoadOptions, loadProgram, type Program } from './run/program.js';
export { runC } from './run-c.js';
