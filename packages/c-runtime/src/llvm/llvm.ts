import type { Disk } from './disk.js';
import { MachineCode } from './machine-code.js';
import { type Outcome, runCommand } from './wasi.js';

/** The programs that LLVM's one module can be. */
export type Tool = 'clang' | 'wasm-ld' | 'ar' | 'ranlib' | 'nm';

let loaded: MachineCode | undefined;

/** The process's one copy of LLVM. The first call loads it, with what `cacheDir` has of its machine code. */
export function loadLlvm(cacheDir: string | false): MachineCode {
  return (loaded ??= new MachineCode(cacheDir));
}

/** Keeps LLVM's machine code for later processes, if this one has added much to it. */
export function saveLlvm(): void {
  loaded?.save();
}

/** Runs a tool in a new instance of `module`. */
export function runLlvm(module: WebAssembly.Module, tool: Tool, args: readonly string[], disk: Disk): Outcome {
  return runCommand(module, ['llvm', tool, ...args], disk);
}
