import { Layouts } from './layouts.js';
import { declaration, type Signature } from './signature.js';

/** A function that a unit defines or declares. */
export interface IrFunction {
  readonly signature: Signature;
  readonly defined: boolean;
  readonly weak: boolean;
  /** False if it is declared as `f()`, or not at all. */
  readonly prototyped: boolean;
  /** Whether an attribute says from which WebAssembly module it comes. */
  readonly imported: boolean;
}

/** A call instruction. */
export interface Call {
  /** `@name`, or `%value` for a call through a pointer. */
  readonly callee: string;
  readonly signature: Signature;
}

/** Calls `name` in place of a call's own callee. */
export interface Detour {
  readonly name: string;
  /** Whether it takes what was passed for `...` as parameters of its own. */
  readonly spread?: boolean;
  /** Whether it takes the callee first. */
  readonly passCallee?: boolean;
}

const NAME = String.raw`[\w.$]+`;
const FUNCTION = new RegExp(String.raw`^(define|declare) (.*?)@(${NAME})\((.*)$`, 'gm');
const ALIAS = new RegExp(String.raw`^@(${NAME}) = [\w ]*alias .*, ptr @(${NAME})$`, 'gm');
const CALL = new RegExp(
  String.raw`^(  (?:%${NAME} = )?(?:tail |notail )?call [^@%"\n]*?\w) (?:\(([^()\n]*)\) )?([@%](?:${NAME}|"[^"]*"))\((.*)$`,
  'gm',
);
const BY_VALUE = /^ptr .*?byval\((.*?)\) align \d+ ?(.*)/;
const WORD_BYTES = 4;

/**
 * One C file as LLVM's text, before any optimisation. At this stage each call still shows the arguments that the
 * programmer wrote, and clang writes one instruction on each line, so patterns are enough to read and change it.
 */
export class Unit {
  readonly layouts: Layouts;
  /** The functions of the C file. What is appended later is not among them. */
  readonly functions = new Map<string, IrFunction>();

  constructor(public text: string) {
    this.layouts = new Layouts(text);
    const groups = new Map([...text.matchAll(/^attributes (#\d+) = (.*)/gm)].map(([, group, list]) => [group, list]));
    for (const [, keyword, head, name, tail] of text.matchAll(FUNCTION)) {
      if (name.startsWith('llvm.')) continue;
      const { items, after } = splitList(tail);
      const attributes = groups.get(/#\d+/.exec(after)?.[0] ?? '') ?? '';
      const params = items.filter((item) => item !== '...').map((item) => this.typeOf(item));
      this.functions.set(name, {
        signature: { result: resultOf(head), params, rest: items.includes('...') ? [] : undefined },
        defined: keyword === 'define',
        weak: head.includes('extern_weak'),
        prototyped: !attributes.includes('"no-prototype"'),
        imported: attributes.includes('"wasm-import-'),
      });
    }
    for (const [, name, original] of text.matchAll(ALIAS)) {
      const aliased = this.functions.get(original);
      if (aliased) this.functions.set(name, aliased);
    }
  }

  /** Changes the callee of each call for which `choose` gives a detour. */
  redirectCalls(choose: (call: Call) => Detour | undefined): void {
    this.text = this.text.replace(
      CALL,
      (line, head: string, type: string | undefined, callee: string, tail: string) => {
        if (callee.startsWith('@llvm.')) return line;
        const types = splitList(tail).items.map((item) => this.typeOf(item));
        const rest = type === undefined ? undefined : types.splice(fixedCount(type));
        const detour = choose({ callee, signature: { result: resultOf(head), params: types, rest } });
        if (!detour) return line;
        const first = detour.passCallee ? `ptr ${callee}${tail.startsWith(')') ? '' : ', '}` : '';
        return `${head} ${type === undefined || detour.spread ? '' : `(${type}) `}@${detour.name}(${first}${tail}`;
      },
    );
  }

  /** Passes a struct or union that fits a word through `...` as that word, as x86 does, and not by its address. */
  passWordsToDots(): void {
    let count = 0;
    this.text = this.text.replace(
      CALL,
      (line, head: string, type: string | undefined, callee: string, tail: string) => {
        if (type === undefined || !tail.includes('byval(')) return line;
        const { items, after } = splitList(tail);
        const place = /, !dbg !\d+/.exec(after)?.[0] ?? '';
        let loads = '';
        const args = items.map((item, i) => {
          const size = i < fixedCount(type) ? 0 : this.smallSize(item);
          if (size === 0) return item;
          const [bits, word] = [`i${8 * size}`, `%word.${++count}`];
          loads += `  ${word} = load ${bits}, ptr ${BY_VALUE.exec(item)?.[2]}, align 1${place}\n`;
          if (size === WORD_BYTES) return `i32 ${word}`;
          loads += `  ${word}.wide = zext ${bits} ${word} to i32\n`;
          return `i32 ${word}.wide`;
        });
        return `${loads}${head} (${type}) ${callee}(${args.join(', ')})${after}`;
      },
    );
  }

  /** Gives declared functions other types. */
  redeclare(signatures: ReadonlyMap<string, Signature>): void {
    this.text = this.text.replace(FUNCTION, (line, keyword: string, head: string, name: string) => {
      const signature = keyword === 'declare' && signatures.get(name);
      return signature ? declaration(name, signature, head.includes('extern_weak')) : line;
    });
  }

  append(lines: Iterable<string>): void {
    this.text += `\n${[...lines].join('\n')}\n`;
  }

  private typeOf(item: string): string {
    const size = this.smallSize(item);
    return size > 0 ? `at${size}` : extended(item.split(' ', 1)[0], item);
  }

  /** The size of a struct or union that is passed by value and fits a word; else 0. */
  private smallSize(item: string): number {
    const type = item.includes('byval(') ? BY_VALUE.exec(item)?.[1] : undefined;
    const size = type === undefined ? 0 : this.layouts.sizeOf(type);
    return size <= WORD_BYTES ? size : 0;
  }
}

function resultOf(head: string): string {
  return extended(head.trimEnd().split(' ').at(-1) as string, head);
}

function extended(type: string, attributes: string): string {
  const sign = /^i(1|8|16)$/.test(type) ? / (sign|zero)ext\b/.exec(` ${attributes}`)?.[1] : undefined;
  return sign === undefined ? type : (sign === 'sign' ? 's' : 'u') + type.slice(1);
}

function fixedCount(variadicType: string): number {
  return splitList(`${variadicType})`).items.length - 1;
}

/** The items of a list, up to the parenthesis that closes it, and what follows that. */
function splitList(text: string): { items: string[]; after: string } {
  const items: string[] = [];
  let [depth, start, at] = [0, 0, 0];
  for (; at < text.length && (depth > 0 || text[at] !== ')'); at++) {
    const char = text[at];
    if (char === '"') at = Math.max(at, text.indexOf('"', at + 1));
    else if ('([{<'.includes(char)) depth++;
    else if (')]}>'.includes(char)) depth--;
    else if (char === ',' && depth === 0) {
      items.push(text.slice(start, at));
      start = at + ', '.length;
    }
  }
  if (at > 0) items.push(text.slice(start, at));
  return { items, after: text.slice(at + 1) };
}
