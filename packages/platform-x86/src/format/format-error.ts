/** A printf format is malformed or refused, or the arguments of a variadic call do not fit it. */
export class FormatError extends Error {
  override readonly name = 'FormatError';
}
