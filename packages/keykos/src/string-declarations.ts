import { findOutsideBrackets, isClosing, isName, isOpening, type Token, tokenize } from './c-tokens.js';

const SPECIFIER = /^(?:static|extern|auto|register|const|volatile|typedef)$/;
const TYPE_WORD =
  /^(?:void|char|short|int|long|float|double|(?:un)?signed|_?[Bb]ool|struct|union|enum|const|volatile|register|STRING|LLI|KEY|FILE)$/;

/** `name(size) = text`, in which either part may be missing. */
interface Declarator {
  readonly name: Token;
  readonly size?: readonly Token[];
  readonly text?: readonly Token[];
  /** Where it ends in the source. */
  readonly end: number;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/**
 * Does the work of KeyKOS's own preprocessor: `STRING name(20) = "text"` becomes static storage `_name`, in a
 * function too, and the pointer `name`. Every line keeps its number.
 */
export function expandStringDeclarations(source: string): string {
  if (!source.includes('STRING')) return source;
  let result = '';
  let copied = 0;
  for (const { start, end, text } of new Declarations(source).edits()) {
    if (start < copied) continue;
    result += source.slice(copied, start) + text + source.slice(start, end).replace(/[^\r\n]/g, '');
    copied = end;
  }
  return result + source.slice(copied);
}

class Declarations {
  private readonly tokens: Token[];
  private readonly macros: Set<string>;
  private readonly types = new Set<string>();

  constructor(source: string) {
    this.tokens = tokenize(source);
    this.macros = new Set(Array.from(source.matchAll(/#[ \t]*define[ \t]+(\w+)/g), (match) => match[1]));
  }

  *edits(): Generator<Edit> {
    const brackets: number[] = [];
    for (const [i, { text }] of this.tokens.entries()) {
      if (isOpening(text)) brackets.push(i);
      else if (isClosing(text)) brackets.pop();
      else if (text === 'typedef') this.types.add(this.at(findOutsideBrackets(this.tokens, i, ';') - 1));
      else if (text === 'STRING') {
        const enclosing = brackets.at(-1);
        if (enclosing === undefined) yield* this.expand(i, false);
        else if (this.at(enclosing) === '{') yield* this.expand(i, this.opensMembers(enclosing));
      }
    }
  }

  private *expand(keyword: number, isMember: boolean): Generator<Edit> {
    let first = keyword;
    let last = keyword;
    while (SPECIFIER.test(this.at(first - 1))) first--;
    while (SPECIFIER.test(this.at(last + 1))) last++;
    const specifiers = this.tokens.slice(first, last + 1).map(({ text }) => text);
    if (specifiers.includes('typedef')) return;

    const before: string[] = [];
    const edits: Edit[] = [];
    for (const { name, size, text, end } of this.declarators(last + 1)) {
      if (size === undefined) {
        if (text?.[0]?.text.startsWith('"')) before.push(demand('0', name, 'needs a size for its text'));
        continue;
      }
      const hasStorage = !isMember && (text !== undefined || !specifiers.includes('extern'));
      if (isMember) before.push(demand('0', name, 'is a member, which cannot have a size'));
      if (hasStorage) before.push(storage(name, oneLine(size), text && oneLine(text)));
      edits.push({ start: name.end, end, text: hasStorage ? ` = (STRING)&_${name.text}` : '' });
    }
    const { start } = this.tokens[first];
    yield { start, end: start, text: before.join('') };
    yield* edits;
  }

  /** The declarators from `from` on that begin with a name, up to whatever ends the declaration. */
  private *declarators(from: number): Generator<Declarator> {
    const { tokens } = this;
    for (let at = from; ;) {
      let next = at + 1;
      let size: Token[] | undefined;
      if (isName(this.at(at)) && this.at(next) === '(') {
        const closing = findOutsideBrackets(tokens, next + 1);
        size = tokens.slice(next + 1, closing);
        next = closing + 1;
        // A function's body or its old-style parameters follow.
        if (!['=', ',', ';'].includes(this.at(next))) return;
        if (this.at(next) !== '=' && this.isParameterList(size)) size = undefined;
      }
      const end = findOutsideBrackets(tokens, at, ',', ';');
      const text = this.at(next) === '=' ? tokens.slice(next + 1, end) : undefined;
      if (isName(this.at(at))) yield { name: tokens[at], size, text, end: tokens[end - 1].end };
      if (this.at(end) !== ',') return;
      at = end + 1;
    }
  }

  /** Tells `STRING f(Node *n);` from `STRING s(ROWS * COLS);`, by custom where this file does not define the names. */
  private isParameterList(inside: readonly Token[]): boolean {
    if (inside.length === 0 || findOutsideBrackets(inside, 0, ',') < inside.length) return true;
    const [first, second, third] = inside.map(({ text }) => text);
    if (TYPE_WORD.test(first) || this.types.has(first)) return true;
    if (!isName(first) || first === 'sizeof' || this.macros.has(first)) return false;
    if (second === undefined) return /[a-z]/.test(first);
    if (second !== '*') return isName(second);
    if (third === undefined || third === '*') return true;
    return isName(third) && third !== 'sizeof' && !this.macros.has(third) && /[a-z]/.test(third);
  }

  private opensMembers(brace: number): boolean {
    const isKeyword = (i: number): boolean => this.at(i) === 'struct' || this.at(i) === 'union';
    return isKeyword(brace - 1) || isKeyword(brace - 2);
  }

  private at(index: number): string {
    return this.tokens[index]?.text ?? '';
  }
}

/** The compiler counts the text, so escapes, NULs and macros all come out right. */
function storage(name: Token, size: string, text?: string): string {
  const variable = `static struct { int m, a; __attribute__((nonstring)) char s[${size}]; } _${name.text}`;
  if (text === undefined) return `${variable} = { .m = ${size} }; `;
  const length = `sizeof("" ${text}) - 1`;
  const fits = demand(`${length} <= (${size})`, name, 'is too small for its text');
  return `${fits}${variable} = { ${size}, ${length}, ${text} }; `;
}

/** Stops the compiler at this line unless `condition` holds. */
function demand(condition: string, name: Token, complaint: string): string {
  return `_Static_assert(${condition}, "STRING ${name.text} ${complaint}"); `;
}

function oneLine(tokens: readonly Token[]): string {
  const spaced = tokens.map(({ text, start }, i) => (i > 0 && tokens[i - 1].end < start ? ` ${text}` : text));
  return spaced.join('').replace(/\\\r?\n/g, '');
}
