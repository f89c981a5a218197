interface Layout {
  readonly size: number;
  readonly align: number;
}

const SCALAR_SIZES: Readonly<Record<string, number>> = { ptr: 4, half: 2, bfloat: 2, float: 4, double: 8, fp128: 16 };

/** The sizes of the types in a unit of LLVM's text. */
export class Layouts {
  private readonly definitions = new Map<string, string>();
  private readonly known = new Map<string, Layout>();

  constructor(text: string) {
    for (const [, name, body] of text.matchAll(/^(%\S+) = type (.*)/gm)) this.definitions.set(name, body);
  }

  /** The size of the type with which `text` starts. */
  sizeOf(text: string): number {
    return this.read(tokensOf(text)).size;
  }

  /** Takes one type from the end of `tokens`. */
  private read(tokens: string[]): Layout {
    const token = tokens.pop() ?? '';
    if (token === '{' || token === '<{') return this.struct(tokens, token === '<{');
    if (token === '[' || token === '<') {
      const [count] = [Number(tokens.pop()), tokens.pop()];
      const { size, align } = this.read(tokens);
      tokens.pop();
      return { size: count * size, align: token === '<' ? count * size : align };
    }
    if (token.startsWith('%')) {
      if (!this.known.has(token)) this.known.set(token, this.read(tokensOf(this.definitions.get(token) ?? '{}')));
      return this.known.get(token) as Layout;
    }
    const size = SCALAR_SIZES[token] ?? 2 ** Math.ceil(Math.log2(Math.ceil(Number(token.slice(1)) / 8)));
    return { size, align: size };
  }

  private struct(tokens: string[], packed: boolean): Layout {
    let [size, align] = [0, 1];
    while (!(tokens.at(-1) ?? '}').startsWith('}')) {
      const member = this.read(tokens);
      if (!packed) align = Math.max(align, member.align);
      size = roundUp(size, packed ? 1 : member.align) + member.size;
    }
    tokens.pop();
    return { size: roundUp(size, align), align };
  }
}

function tokensOf(text: string): string[] {
  return (text.match(/%"[^"]*"|<\{|\}>|[%\w.$]+|[^\s,]/g) ?? []).reverse();
}

function roundUp(size: number, align: number): number {
  return Math.ceil(size / align) * align;
}
