/** Ends a parse. It never reaches the caller, who gets a `kcli_failure`. */
export class Refusal extends Error {
  constructor(
    readonly cond: number,
    message: string,
  ) {
    super(message);
  }
}

/** A user's text for a one-line message: quoted, with control characters made visible. */
export function quote(text: string): string {
  // eslint-disable-next-line no-control-regex -- they are what is being escaped
  return `'${text.replace(/[\0-\x1f\x7f]/g, (c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, '0')}`)}'`;
}

/** Words as a list of choices: `a, b or c`. */
export function either(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
}
