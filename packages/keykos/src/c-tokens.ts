/** A word, number, literal or punctuation mark of C source. */
export interface Token {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const COMMENT = String.raw`/\*[^]*?(?:\*/|$)|//(?:\\\r?\n|[^\n])*`;
const LITERAL = String.raw`(?:u8|[LuU])?(?:"(?:\\\r?\n|\\.|[^"\\\n])*"|'(?:\\\r?\n|\\.|[^'\\\n])*')`;
const DIRECTIVE = String.raw`#(?:${COMMENT}|${LITERAL}|\\\r?\n|[^\n])*`;
const TOKEN = String.raw`${LITERAL}|[\w$\x80-\uffff]+|[=!<>]=|<<|>>|&&|\|\||\S`;

/** Splits C source into tokens, leaving out comments and preprocessor lines. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  // An editor's byte order mark, as bytes or decoded, is not part of the first word.
  const pattern = new RegExp(String.raw`^\xEF\xBB\xBF|^\uFEFF|${COMMENT}|${DIRECTIVE}|\\\r?\n|(${TOKEN})`, 'g');
  for (const { 1: text, index } of source.matchAll(pattern)) {
    if (text !== undefined) tokens.push({ text, start: index, end: index + text.length });
  }
  return tokens;
}

/** The index of the first of `stops` from `from` on that is outside any brackets opened since, or of their end. */
export function findOutsideBrackets(tokens: readonly Token[], from: number, ...stops: string[]): number {
  let depth = 0;
  for (let i = from; i < tokens.length; i++) {
    const { text } = tokens[i];
    if (depth === 0 && stops.includes(text)) return i;
    if (isOpening(text)) depth++;
    else if (isClosing(text) && depth-- === 0) return i;
  }
  return tokens.length;
}

export const isOpening = (text: string): boolean => text === '(' || text === '[' || text === '{';
export const isClosing = (text: string): boolean => text === ')' || text === ']' || text === '}';
export const isName = (text = ''): boolean => /^[A-Za-z_$\x80-\uffff][\w$\x80-\uffff]*$/.test(text);
