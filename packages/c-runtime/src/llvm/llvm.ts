import { MachineCode } from './machine-code.js';

let loaded: MachineCode | undefined;

/** The process's one copy of LLVM. The first call loads it, with what `cacheDir` has of its machine code. */
export function loadLlvm(cacheDir: string | false): MachineCode {
  return (loaded ??= new MachineCode(cacheDir));
}
