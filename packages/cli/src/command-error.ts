import { getSystemErrorMap } from 'node:util';

/** Ends a command with one line on standard error, and a `kbad` status. */
export class CommandError extends Error {
  override readonly name = 'CommandError';

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Why something failed, in one line, without the call and path that Node adds to a system error. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno = 0 } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? error.message.split('\n')[0];
}

/** The line to print for an error. A file's name may hold a newline or an escape code, and it must stay one plain line. */
export function errorLine(message: string): string {
  return `undercroft: ${message.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1))}\n`;
}
