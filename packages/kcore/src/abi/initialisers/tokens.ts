/** A token of C; or a pair of brackets, whose `text` is the opening one, with all that is between them. */
export interface Token {
  readonly text: string;
  readonly at: number;
  end: number;
  readonly inner: Token[];
}

/** A file that has not been preprocessed. */
export interface Tokens {
  /** Its code, in which each directive is a single `#`. */
  readonly code: Token[];
  /** The body of each `#define`, by name. */
  readonly macros: [name: string, body: Token[]][];
}

const TOKEN =
  /\\\r?\n|\/\*[^]*?(?:\*\/|$)|\/\/(?:\\\r?\n|.)*|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\.?\d[\w.]*|\w+|[=!<>]=|\n|\S/g;
const SKIPPED = /^(\\\r?\n|\/[*/])/;

/** Brackets that do not match, as between `#if` and `#else`, only nest wrongly. */
export function tokenise(source: string): Tokens {
  const code = new Nesting();
  const macros: Tokens['macros'] = [];
  let directive: Nesting | undefined;
  for (const { 0: text, index: at } of `${source}\n`.matchAll(TOKEN)) {
    if (SKIPPED.test(text)) continue;
    if (text !== '\n') {
      (directive ?? code).add(text, at);
      if (text === '#') directive ??= new Nesting();
    } else if (directive) {
      const [keyword, name, ...body] = directive.tokens;
      const hasParameters = body[0]?.text === '(' && body[0].at === name.end;
      if (keyword?.text === 'define' && name) macros.push([name.text, hasParameters ? body.slice(1) : body]);
      directive = undefined;
    }
  }
  return { code: code.tokens, macros };
}

/** The runs of tokens between each `separator`, but for empty ones. */
export function split(tokens: readonly Token[], separator: string): Token[][] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === separator) runs.push([]);
    else runs[runs.length - 1].push(token);
  }
  return runs.filter((run) => run.length > 0);
}

class Nesting {
  readonly tokens: Token[] = [];
  private readonly open: Token[] = [];

  add(text: string, at: number): void {
    if (')]}'.includes(text)) {
      const closed = this.open.pop();
      if (closed) closed.end = at + 1;
      return;
    }
    // A bracket has no end until it is closed.
    const opens = '([{'.includes(text);
    const token = { text, at, end: opens ? -1 : at + text.length, inner: [] };
    (this.open.at(-1)?.inner ?? this.tokens).push(token);
    if (opens) this.open.push(token);
  }
}
