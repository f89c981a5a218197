/** A function's type in LLVM's words: `ptr`, `i32`, `double`, `void`. */
export interface Signature {
  readonly result: string;
  readonly params: readonly string[];
  readonly variadic: boolean;
}

/** A function that a unit defines or declares. */
export interface IrFunction {
  readonly signature: Signature;
  readonly defined: boolean;
  /** Whether other units can call it. */
  readonly external: boolean;
}

/** A call instruction. */
export interface Call {
  /** `@name`, or `%value` for a call through a pointer. */
  readonly callee: string;
  /** Its `params` are the arguments that are passed, those for `...` included. */
  readonly signature: Signature;
  /** The number of arguments before the `...` of a variadic call. */
  readonly fixed: number;
}

/** Calls `name` in place of a call's own callee, which with `passCallee` becomes the first argument. */
export interface Detour {
  readonly name: string;
  readonly passCallee?: boolean;
}

const NAME = String.raw`[\w.$]+`;
const FUNCTION = new RegExp(String.raw`^(define|declare) (.*?)@(${NAME})\((.*)$`, 'gm');
const VARIABLE = new RegExp(String.raw`^@(${NAME}) = (?!private |internal |external |extern_weak |appending )`, 'gm');
const CALL = new RegExp(
  String.raw`^(  (?:%${NAME} = )?(?:tail |notail )?call [^@%"\n]*?\w) (?:\(([^()\n]*)\) )?([@%]${NAME})\((.*)$`,
  'gm',
);

/**
 * One C file as LLVM's text, before any optimisation. At this stage each call still shows the arguments that the
 * programmer wrote, and clang writes one instruction on each line, so patterns are enough to read and change it.
 */
export class Unit {
  constructor(public text: string) {}

  functions(): Map<string, IrFunction> {
    const functions = new Map<string, IrFunction>();
    for (const [, keyword, head, name, rest] of this.text.matchAll(FUNCTION)) {
      functions.set(name, {
        signature: signatureOf(head, typesIn(rest)),
        defined: keyword === 'define',
        external: !/\b(internal|private|available_externally) /.test(head),
      });
    }
    return functions;
  }

  /** The names of the variables that it defines for all units. */
  variables(): string[] {
    return [...this.text.matchAll(VARIABLE)].map(([, name]) => name);
  }

  /** The functions that it declares as `f()`, or calls with no declaration. */
  unprototyped(): string[] {
    const groups = [...this.text.matchAll(/^attributes (#\d+) = .*"no-prototype"/gm)].map(([, group]) => group);
    const declarations = [...this.text.matchAll(/^declare .*?@([\w.$]+)\(.* (#\d+)$/gm)];
    return declarations.filter(([, , group]) => groups.includes(group)).map(([, name]) => name);
  }

  calls(): Call[] {
    return [...this.text.matchAll(CALL)].map(([, head, type, callee, rest]) => callOf(head, type, callee, rest));
  }

  /** Changes the callee of each call for which `choose` gives a detour. */
  redirectCalls(choose: (call: Call) => Detour | undefined): void {
    this.text = this.text.replace(
      CALL,
      (line, head: string, type: string | undefined, callee: string, rest: string) => {
        const detour = choose(callOf(head, type, callee, rest));
        if (!detour) return line;
        const first = detour.passCallee ? `ptr ${callee}${rest.startsWith(')') ? '' : ', '}` : '';
        return `${head} @${detour.name}(${first}${rest}`;
      },
    );
  }

  /** Gives declared functions other types. */
  redeclare(signatures: ReadonlyMap<string, Signature>): void {
    this.text = this.text.replace(FUNCTION, (line, keyword: string, head: string, name: string) => {
      const signature = keyword === 'declare' && signatures.get(name);
      if (!signature) return line;
      const linkage = head.includes('extern_weak') ? 'extern_weak ' : '';
      return `declare ${linkage}${signature.result} @${name}${formatParams(signature)}`;
    });
  }

  /** Renames functions and variables. */
  rename(newName: (name: string) => string): void {
    // Strings are matched only to be passed over.
    this.text = this.text.replace(/"[^"]*"|@([\w.$]+)/g, (whole, name?: string) =>
      name ? `@${newName(name)}` : whole,
    );
  }

  append(lines: readonly string[]): void {
    this.text += `\n${lines.join('\n')}\n`;
  }
}

/** `(ptr, i32, ...)`. */
export function formatParams({ params, variadic }: Signature): string {
  return `(${[...params, ...(variadic ? ['...'] : [])].join(', ')})`;
}

function signatureOf(head: string, types: readonly string[]): Signature {
  const result = head.trimEnd().split(' ').at(-1) as string;
  return { result, params: types.filter((type) => type !== '...'), variadic: types.includes('...') };
}

function callOf(head: string, type: string | undefined, callee: string, rest: string): Call {
  const signature = { ...signatureOf(head, typesIn(rest)), variadic: type !== undefined };
  return { callee, signature, fixed: type === undefined ? signature.params.length : typesIn(`${type})`).length - 1 };
}

/** The first word of each item of a list, up to the parenthesis that closes it. */
function typesIn(list: string): string[] {
  const types: string[] = [];
  let [depth, atItem] = [0, true];
  for (const [token] of list.matchAll(/"[^"]*"|[\w.]+|\S/g)) {
    if (token === ')' && depth === 0) break;
    if (atItem) types.push(token);
    if ('([{<'.includes(token)) depth++;
    if (')]}>'.includes(token)) depth--;
    atItem = token === ',' && depth === 0;
  }
  return types;
}
