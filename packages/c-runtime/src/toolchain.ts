export { Compiler, type CompilerOptions, type Linked } from './compile/compiler.js';
export type { LinkInput } from './compile/link-inputs.js';
export type { Compiled, SourceOptions } from './compile/source-file.js';
export { CompileError } from './errors.js';
export type { LinkOptions } from './link/link.js';
export { type BinaryToolResult, runBinaryTool } from './llvm/binary-tools.js';
export { isExecutable, writeExecutable } from './object/executable.js';
