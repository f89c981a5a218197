// The manual initialises a `kstr` as `{ 0, src }`, with a plain pointer where the struct has a `kmptr`, whose own first
// field is its kind. No C declaration accepts both that and a real `kmptr`, so the pointer is wrapped in a macro.

/** A `kmptr` as it is, and any other pointer as static memory. */
export const AS_KMPTR =
  '#define Kinternal_kmptr(x) _Generic((x), kmptr: (x), ' +
  'default: (kmptr){ kmkind_none, (void *)_Generic((x), kmptr: 0, default: (x)), 0 })';

const COMMENT_OR_LITERAL = /\/\*[^]*?\*\/|\/\/.*|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const DECLARATION = /\bkstr\s(?=\s*\w+\s*[[=,])/g;
// These two end at the opening brace, and their group is there for an array.
const DECLARATOR = /^\w+\s*(\[[^\]]*\])?\s*=\s*\{/;
const COMPOUND_LITERAL = /\((?<=(?:\breturn|[^\w\s])\s*\()(?:\s|const|struct)*kstr\s*(\[[^\]]*\])?\s*\)\s*\{/g;

/** A stretch of code, without the white space around it. */
interface Item {
  readonly at: number;
  readonly text: string;
}

/** The items between commas, from `start` to the end of the enclosing braces or of the statement. */
function itemsFrom(code: string, start: number): Item[] {
  const items: Item[] = [];
  for (let at = start, depth = 0; at < code.length; at++) {
    if ('({['.includes(code[at])) depth++;
    if (')}]'.includes(code[at])) depth--;
    const ends = depth < 0 || code[at] === ';';
    if (!ends && (depth > 0 || code[at] !== ',')) continue;
    const text = code.slice(start, at).trimStart();
    if (text !== '') items.push({ at: at - text.length, text: text.trimEnd() });
    if (ends) return items;
    start = at + 1;
  }
  return [];
}

/** Where the fields of each `kstr` initialiser start. */
function initialisers(code: string): number[] {
  const inside = (offset: number, match: RegExpExecArray | null): number[] => {
    if (!match) return [];
    const start = offset + match.index + match[0].length;
    return match[1] ? itemsFrom(code, start).flatMap(({ at, text }) => (text[0] === '{' ? at + 1 : [])) : [start];
  };
  const declarators = [...code.matchAll(DECLARATION)].flatMap((match) =>
    itemsFrom(code, match.index + match[0].length),
  );
  return [
    ...declarators.flatMap(({ at, text }) => inside(at, DECLARATOR.exec(text))),
    ...[...code.matchAll(COMPOUND_LITERAL)].flatMap((match) => inside(0, match)),
  ];
}

/** Lets `{ size, pointer }` initialise a `kstr`, alone or in an array. Every line keeps its number. */
export function widenPlainPointers(source: string): string {
  const code = source.replace(COMMENT_OR_LITERAL, (text) => (text[0] === '/' ? ' ' : '"').repeat(text.length));
  const insertions: Item[] = [];
  for (const fields of initialisers(code).map((start) => itemsFrom(code, start))) {
    if (fields.length !== 2) continue;
    const [size, { at, text }] = fields;
    // Designators, inner braces and a bare kind need no help, and a directive cannot go inside a macro.
    if (size.text[0] === '.' || /^([.{]|0$|kmkind_)|#/.test(text)) continue;
    insertions.push({ at, text: 'Kinternal_kmptr((' }, { at: at + text.length, text: '))' });
  }
  insertions.sort((a, b) => b.at - a.at);
  return insertions.reduce((whole, { at, text }) => whole.slice(0, at) + text + whole.slice(at), source);
}
