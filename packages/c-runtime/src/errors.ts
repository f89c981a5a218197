/** The sources could not be read, compiled or linked. The message holds the compiler's diagnostics. */
export class CompileError extends Error {
  override readonly name = 'CompileError';
}

/** A module is not a program that can be run. */
export class LoadError extends Error {
  override readonly name = 'LoadError';
}
