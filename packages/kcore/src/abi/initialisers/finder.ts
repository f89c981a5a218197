import { type CType, declaredBy, type Member, type Struct, structOf, tagOfBody, typeNamedBy } from './declarations.js';
import { split, type Token, type Tokens } from './tokens.js';

/** More `typedef`s in a row than this are a circle. */
const MAX_ALIASES = 32;

/** Finds the braces that initialise certain structs: alone or inside arrays and other structs, under any `typedef`. */
export class InitialiserFinder {
  /** Each pair of braces, with the name of the struct that it initialises. */
  readonly found = new Map<Token, string>();
  private readonly types = new Map<string, CType>();
  private readonly macros = new Map<string, Token[]>();

  constructor(private readonly wanted: readonly string[]) {
    for (const name of wanted) this.types.set(`struct ${name}`, name);
  }

  /** Reads a file, with the types of those that were read before it. */
  read({ code, macros }: Tokens): void {
    for (const [name, body] of macros) this.macros.set(name, body);
    this.readBlock(code);
    for (const [, body] of macros) this.readBlock(body);
  }

  private readBlock(tokens: readonly Token[]): void {
    for (const statement of split(tokens, ';')) {
      statement.forEach((token, i) => {
        if (token.inner.length === 0) return;
        const tagged = token.text === '{' && tagOfBody(statement, i);
        if (tagged) this.types.set(tagged.join(' '), structOf(tagged[0], token));
        const cast = statement[i - 1];
        if (token.text === '{' && cast?.text === '(') this.visit(typeNamedBy(cast.inner), [token]);
        this.readBlock(token.inner);
      });
      for (const { name, type, value, before } of declaredBy(statement)) {
        if (name !== undefined && before.some(({ text }) => text === 'typedef')) this.types.set(name, type);
        else this.visit(type, value);
      }
    }
  }

  /** Follows a value of the given type, if it is a list in braces or a macro for one. */
  private visit(written: CType, value: readonly Token[]): void {
    const isCall = value.length === 1 || (value.length === 2 && value[1].text === '(');
    const [braces, ...more] = (isCall && this.macros.get(value[0].text)) || value;
    if (braces?.text !== '{' || braces.end < 0 || more.length > 0) return;
    if (braces.inner.some(({ text }) => text === ';')) return;
    const type = this.resolve(written);
    if (typeof type === 'string') this.found.set(braces, type);
    else if (type) this.visitItems(type, braces);
  }

  private visitItems(type: Exclude<CType, string | undefined>, braces: Token): void {
    // NaN once the position is in doubt. To leave an initialiser alone is safe: the compiler then reports it.
    let position = 0;
    for (const whole of split(braces.inner, ',')) {
      const item = whole.filter(({ text }) => text !== '#');
      if (item.length < whole.length && 'members' in type) position = NaN;
      const equals = /^[.[]$/.test(item[0]?.text ?? '') ? item.findIndex(({ text }) => text === '=') : -1;
      const path = item.slice(0, Math.max(equals, 0)).filter(({ text }) => text !== '.');
      const value = item.slice(equals + 1);
      if (path.length > 1) position = NaN;
      else if (path.length > 0) position = 'members' in type ? positionOf(type, path[0].text) : 0;
      const target =
        path.length > 0 ? path.reduce<CType>((outer, step) => this.partOf(outer, step), type) : partAt(type, position);
      this.visit(target, value);
      // A constant for an array or a struct means that its braces are left out.
      const isElided = this.resolve(target) !== undefined && /^[-\d']/.test(value[0]?.text ?? '');
      position = isElided ? NaN : position + 1;
    }
  }

  /** The type that one step of a designator, `name` or `[…]`, leads to. */
  private partOf(outer: CType, step: Token): CType {
    const type = this.resolve(outer);
    if (typeof type !== 'object') return undefined;
    return 'element' in type ? type.element : memberNamed(type, step.text)?.type;
  }

  /** A wanted name, an array or a struct; `undefined` for anything else. */
  private resolve(type: CType): CType {
    for (let steps = 0; typeof type === 'string'; steps++) {
      if (this.wanted.includes(type)) return type;
      type = steps < MAX_ALIASES ? this.types.get(type) : undefined;
    }
    return type;
  }
}

function partAt(type: Exclude<CType, string | undefined>, position: number): CType {
  if ('element' in type) return Number.isNaN(position) ? undefined : type.element;
  return position < type.certain ? type.members[position]?.type : undefined;
}

function positionOf({ members }: Struct, name: string): number {
  const index = members.findIndex((member) => member.name === name);
  return index < 0 ? NaN : index;
}

function memberNamed({ members }: Struct, name: string): Member | undefined {
  for (const member of members) {
    const { type } = member;
    const isAnonymous = member.name === undefined && typeof type === 'object' && 'members' in type;
    const found = isAnonymous ? memberNamed(type, name) : member;
    if (found?.name === name) return found;
  }
  return undefined;
}
