// As much of C's declarations as it takes to tell which struct a pair of braces initialises.
import { split, type Token } from './tokens.js';

/** A name (`kstr`, `struct entry`), an array, or a struct or union. A pointer, or anything unknown, is `undefined`. */
export type CType = string | { readonly element: CType } | Struct | undefined;

export interface Struct {
  readonly members: Member[];
  /** How many of the first members are certain to be where they seem: an `#if` or a macro may hide others. */
  readonly certain: number;
}

export interface Member {
  /** An anonymous struct or union has none. */
  readonly name?: string;
  readonly type: CType;
}

export interface Declared extends Member {
  /** What follows the `=`. */
  readonly value: Token[];
  /** The tokens before the type: `typedef`, the first words of `unsigned long int`, or what was not understood. */
  readonly before: Token[];
}

const QUALIFIER = /^(const|volatile|static|extern|register|restrict|__restrict|_Thread_local|KA(pure|unused))$/;
const ATTRIBUTE = /^(__attribute__|KA|_Alignas|alignas)$/;
const ARITHMETIC = /^(signed|unsigned|char|short|int|long)$/;

const isName = (token?: Token): token is Token => /^[A-Za-z_]/.test(token?.text ?? '');
const isTagKeyword = (token?: Token): boolean => /^(struct|union|enum)$/.test(token?.text ?? '');

/** What a statement declares. Each declarator is read backwards, so whatever comes before the type does no harm. */
export function declaredBy(statement: readonly Token[]): Declared[] {
  let base: CType;
  let before: Token[] = [];
  return split(statement, ',').map((part, i) => {
    const equals = part.findIndex(({ text }) => text === '=');
    const head = withoutQualifiers(equals < 0 ? part : part.slice(0, equals));
    const dimensions = popAll(head, '[');
    const name = isName(head.at(-1)) ? head.pop()?.text : undefined;
    const isPointer = popAll(head, '*') > 0;
    if (i === 0) [base, before] = [popType(head), head];
    const type = arrayOf(isPointer ? undefined : base, dimensions);
    return { name, type, value: equals < 0 ? [] : part.slice(equals + 1), before };
  });
}

/** The type that a cast or a compound literal names. */
export function typeNamedBy(tokens: readonly Token[]): CType {
  const head = withoutQualifiers(tokens);
  const dimensions = popAll(head, '[');
  const type = popType(head);
  return head.length === 0 ? arrayOf(type, dimensions) : undefined;
}

/** The struct or union whose members are between the braces of `body`. */
export function structOf(keyword: string, body: Token): Struct {
  const members: Member[] = [];
  let certain = keyword === 'union' ? 1 : Infinity;
  for (const statement of split(body.inner, ';')) {
    for (const { name, type, before } of declaredBy(statement)) {
      const isPlain = before.every(({ text }) => ARITHMETIC.test(text));
      const isBitField = statement.some(({ text }) => text === ':');
      const isFunctionPointer = statement.at(-2)?.text === '(' && statement.at(-1)?.text === '(';
      const isUnderstood = isBitField
        ? isName(statement.at(-3)) && !ARITHMETIC.test(statement.at(-3)?.text ?? '') && statement.length > 3
        : isFunctionPointer || (isPlain && (name === undefined ? typeof type === 'object' : statement.length > 1));
      if (!isUnderstood || statement[0].text === '#') certain = Math.min(certain, members.length);
      members.push({ name, type });
    }
  }
  return { members, certain };
}

/** The keyword and the tag of the struct or union whose body is at `index`, if it is one. */
export function tagOfBody(tokens: readonly Token[], index: number): [keyword: string, tag: string] | undefined {
  const [keyword, tag] = withoutQualifiers(tokens.slice(Math.max(index - 4, 0), index)).slice(-2);
  return isTagKeyword(keyword) && isName(tag) ? [keyword.text, tag.text] : undefined;
}

function popType(head: Token[]): CType {
  const body = head.at(-1)?.text === '{' ? head.pop() : undefined;
  const name = isName(head.at(-1)) && !isTagKeyword(head.at(-1)) ? head.pop()?.text : undefined;
  const keyword = isTagKeyword(head.at(-1)) ? head.pop()?.text : undefined;
  if (keyword === undefined) return body ? undefined : name;
  if (keyword === 'enum') return undefined;
  return body ? structOf(keyword, body) : `${keyword} ${name}`;
}

function withoutQualifiers(tokens: readonly Token[]): Token[] {
  return tokens.filter(
    ({ text }, i) => !QUALIFIER.test(text) && !ATTRIBUTE.test(text) && !ATTRIBUTE.test(tokens[i - 1]?.text ?? ''),
  );
}

function popAll(tokens: Token[], text: string): number {
  let count = 0;
  for (; tokens.at(-1)?.text === text; count++) tokens.pop();
  return count;
}

function arrayOf(element: CType, dimensions: number): CType {
  return dimensions === 0 ? element : { element: arrayOf(element, dimensions - 1) };
}
