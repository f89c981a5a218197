// The manuals initialise two structs in ways that no C declaration can accept beside the usual one:
// - a `kstr` as `{ 0, src }`, with a plain pointer where it has a `kmptr`, whose own first field is its kind;
// - a `kcli_set` with no `version`, and with `argc` before or after the arguments.
// So such items are wrapped in macros, which tell the forms apart by their types.
import { InitialiserFinder } from './finder.js';
import { split, type Token, tokenise, type Tokens } from './tokens.js';

/** The fields of a `kcli_set` from `desc` on, each with its place in a list that has a `version` and one that has none. */
const LATER_FIELDS = ['e, d', 'f, e', 'g, f', 'h, g', 'i, h', 'j, i'];

/** The macros that rewritten initialisers use. */
export const INITIALISER_MACROS = [
  // A `kmptr` as it is, and any other pointer as static memory.
  '#define Kinternal_kmptr(x) _Generic((x), kmptr: (x), ' +
    'default: (kmptr){ kmkind_none, (void *)_Generic((x), kmptr: 0, default: (x)), 0 })',
  '#define Kinternal_is_args(x) _Generic((x), const char **: 1, char **: 1, default: 0)',
  '#define Kinternal_is_number(x) _Generic((x), int: 1, unsigned: 1, long: 1, unsigned long: 1, default: 0)',
  '#define Kinternal_set(...) Kinternal_set_of(__VA_ARGS__, 0, 0, 0, 0, 0, 0, 0, 0)',
  // A number in second place is `argc`, unless it is a constant and the fourth item is a number: then it is NULL.
  '#define Kinternal_set_of(a, b, c, d, ...) Kinternal_fields(Kinternal_is_args(b), !Kinternal_is_args(b) && ' +
    '(!Kinternal_is_number(b) || (__builtin_constant_p(b) && Kinternal_is_number(d))), a, b, c, d, __VA_ARGS__)',
  '#define Kinternal_fields(args_first, has_version, a, b, c, d, e, f, g, h, i, j, ...) a, ' +
    '__builtin_choose_expr(has_version, b, 0), __builtin_choose_expr(args_first, b, c), ' +
    '__builtin_choose_expr(has_version, d, __builtin_choose_expr(args_first, c, b)), ' +
    LATER_FIELDS.map((places) => `__builtin_choose_expr(has_version, ${places})`).join(', '),
];

/** libk's own struct that holds a `kstr`. */
const LIBRARY_TYPES = 'typedef struct kvar { kstr name; kstr val; char *platform; } kvar;';

type Insertion = [at: number, text: string];

const endOf = (item: Token[]): number => item[item.length - 1].end;

/** The tokens of a program's headers, which every one of its files needs. */
const headerTokens = /* @__PURE__ */ new WeakMap<readonly string[], Tokens[]>();

/** Lets the manuals' initialisers compile. Every line keeps its number. */
export function rewriteInitialisers(source: string, included: readonly string[] = []): string {
  if (![source, ...included].some((text) => /\b(kstr|kvar|kcli_set)\b/.test(text))) return source;
  const headers = headerTokens.get(included) ?? [LIBRARY_TYPES, ...included].map(tokenise);
  headerTokens.set(included, headers);
  const finder = new InitialiserFinder(['kstr', 'kcli_set']);
  const own = tokenise(source);
  for (const header of headers) finder.read(header);
  finder.read(own);

  const insertions = bracesIn([...own.code, ...own.macros.flatMap(([, body]) => body)]).flatMap((braces) => {
    const struct = finder.found.get(braces);
    // A directive cannot go inside a macro's arguments.
    if (!struct || source.slice(braces.at, braces.end).match(/\n\s*#/)) return [];
    return (struct === 'kstr' ? wrapPointer : wrapSet)(split(braces.inner, ','));
  });
  insertions.sort(([a], [b]) => a - b);
  const pieces = insertions.map(([at, text], i) => source.slice(insertions[i - 1]?.[0] ?? 0, at) + text);
  return pieces.join('') + source.slice(insertions.at(-1)?.[0] ?? 0);
}

function bracesIn(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) => (token.text === '{' ? [token, ...bracesIn(token.inner)] : bracesIn(token.inner)));
}

function wrapPointer(items: Token[][]): Insertion[] {
  const isDesignated = (item: Token[]): boolean => item[0].text === '.';
  const designated = items.find(
    ([dot, name, equals]) => dot.text === '.' && name?.text === 'ptr' && equals?.text === '=',
  );
  if (items.length > 2) return [];
  const pointer = designated?.slice(3) ?? (items.length === 2 && !isDesignated(items[1]) ? items[1] : []);
  // After `.ptr` or `.kind`, an item with no designator is a further field of the `kmptr`.
  const afterOther =
    items.length === 2 && !isDesignated(items[1]) && isDesignated(items[0]) && !/^(size|sz)$/.test(items[0][1]?.text);
  const first = pointer[0]?.text ?? '{';
  const isKind = first.startsWith('kmkind_') || (first === '0' && pointer.length === 1);
  if (afterOther || first === '{' || first === 'Kinternal_kmptr' || isKind) return [];
  return [
    [pointer[0].at, 'Kinternal_kmptr(('],
    [endOf(pointer), '))'],
  ];
}

/** With more than eight items a set has its `version`, and with fewer than three it has no arguments. */
function wrapSet(items: Token[][]): Insertion[] {
  if (items.length < 3 || items.length > 8 || items.some(([first]) => /^[.{]$/.test(first.text))) return [];
  // A string, or nothing, in second place is a version.
  if (/^("|(0|null|NULL)$)/.test(items[1][0].text)) return [];
  // The commas between a compound literal's braces would separate the macro's arguments.
  const literals = items.filter((item) => item.some(({ text }) => text === '{'));
  return [
    [items[0][0].at, 'Kinternal_set('],
    ...literals.flatMap((item): Insertion[] => [
      [item[0].at, '('],
      [endOf(item), ')'],
    ]),
    [endOf(items[items.length - 1]), ')'],
  ];
}
