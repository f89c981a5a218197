/** A C type as written. A name stays unresolved, so that anything may stand behind a pointer. */
export type CType =
  | { readonly kind: 'named'; readonly name: string }
  | { readonly kind: 'pointer' | 'array'; readonly to: CType }
  | FunctionType;

export interface FunctionType {
  readonly kind: 'function';
  readonly result: CType;
  readonly params: readonly CType[];
  readonly variadic: boolean;
}

const IGNORED = new Set(
  'const volatile restrict __restrict register extern typedef _Noreturn noreturn struct union enum'.split(' '),
);
const ARITHMETIC = new Set('void char short int long float double signed unsigned _Bool __int128'.split(' '));
const ATTRIBUTE = /__attribute__\s*\(\((?:[^()]|\([^()]*\))*\)\)/g;
const isIdentifier = (token = ''): boolean => /^[A-Za-z_]/.test(token);

/** What a line of a header is. */
export function classify(line: string): 'verbatim' | 'typedef' | 'function' {
  if (/^\s*(#|\/\*|$)/.test(line)) return 'verbatim';
  return /^\s*typedef\b/.test(line) ? 'typedef' : 'function';
}

/** The name that a prototype, typedef or variable declares. It costs far less than parsing, which start-up feels. */
export function declaredName(declaration: string): string {
  const text = declaration.replace(ATTRIBUTE, '').replace(/\{.*\}|\[.*?\]/gs, '');
  const match = /^[^(]*\(\s*\*[\s*]*(?:const\s+)?(\w+)|^[^(]*?(\w+)\s*(?:\(|$)/.exec(text);
  if (!match) throw new SyntaxError(`cannot find a name in the declaration '${declaration}'`);
  return match[1] ?? match[2];
}

/** The type of the one thing that `declaration` declares. */
export function parseDeclaration(declaration: string): CType {
  const parser = new Parser(declaration);
  const type = parser.declaration();
  parser.expect(undefined);
  return type;
}

/** Wraps the type on a declarator's left in what the declarator says. */
type Declarator = (base: CType) => CType;

class Parser {
  private readonly tokens: string[];
  private at = 0;

  constructor(private readonly text: string) {
    this.tokens = text.replace(ATTRIBUTE, '').match(/\w+|\.\.\.|\[[^\]]*\]|\S/g) ?? [];
  }

  declaration(): CType {
    const base = this.specifiers();
    return this.declarator()(base);
  }

  expect(token: string | undefined): void {
    if (!this.accept(token)) this.fail(token ? `'${token}'` : 'the end');
  }

  private specifiers(): CType {
    const words: string[] = [];
    for (; isIdentifier(this.peek()); this.at++) {
      const word = this.peek();
      if (IGNORED.has(word)) continue;
      if (words.length > 0 && !ARITHMETIC.has(word)) break;
      words.push(word);
    }
    if (words.length === 0) this.fail('a type');
    return { kind: 'named', name: words.join(' ') };
  }

  private declarator(): Declarator {
    if (this.accept('*')) {
      while (IGNORED.has(this.peek())) this.at++;
      const rest = this.declarator();
      return (base) => rest({ kind: 'pointer', to: base });
    }
    let inner: Declarator = (base) => base;
    if (this.peek() === '(' && this.tokens[this.at + 1] === '*') {
      this.at++;
      inner = this.declarator();
      this.expect(')');
    } else if (isIdentifier(this.peek())) {
      this.at++;
    }
    const suffixes = this.suffixes();
    return (base) => inner(suffixes(base));
  }

  private suffixes(): Declarator {
    if (this.peek()?.startsWith('[')) {
      this.at++;
      const rest = this.suffixes();
      return (base) => ({ kind: 'array', to: rest(base) });
    }
    if (!this.accept('(')) return (base) => base;
    const params: CType[] = [];
    let variadic = false;
    if (this.peek() === 'void' && this.tokens[this.at + 1] === ')') this.at++;
    while (!this.accept(')')) {
      if (params.length > 0) this.expect(',');
      if (this.accept('...')) variadic = true;
      else params.push(this.declaration());
    }
    return (result) => ({ kind: 'function', result, params, variadic });
  }

  private peek(): string {
    return this.tokens[this.at];
  }

  private accept(token: string | undefined): boolean {
    if (this.peek() !== token) return false;
    this.at++;
    return true;
  }

  private fail(wanted: string): never {
    const found = this.at < this.tokens.length ? `'${this.peek()}'` : 'the end';
    throw new SyntaxError(`expected ${wanted} but found ${found} in the declaration '${this.text}'`);
  }
}
