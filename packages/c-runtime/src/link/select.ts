import { splitSymbol } from '../abi/headers.js';
import { MAIN_SYMBOLS } from '../conventions.js';
import type { ObjectFile } from '../object/object-file.js';
import { type ObjectSymbol, Relocatable } from '../object/relocatable.js';
import { parseCallSymbol } from '../object/symbol-names.js';
import { type CallType, parseKey } from '../wasm/call-type.js';

/** An object that the linker was given. */
export interface Candidate extends ObjectFile {
  /** Whether it is a member of an archive, and so is linked only if the program needs it. */
  readonly optional: boolean;
}

/** An object on its way into a program. */
export class Part {
  readonly object: Relocatable;
  /** The symbols that other objects can see or must define. */
  readonly definitions: readonly ObjectSymbol[];
  readonly references: readonly ObjectSymbol[];
  /** The type of each function, as it is defined or called here. */
  readonly types = new Map<ObjectSymbol, CallType>();
  readonly tentativeSizes = new Map<ObjectSymbol, number>();
  /** The references that the optimiser made. */
  readonly implied: ReadonlySet<ObjectSymbol>;

  /** Each symbol is left with its name from the source. `wrapped` are the functions of the linker's `--wrap`. */
  constructor(
    readonly file: Candidate,
    wrapped: readonly string[] = [],
  ) {
    const { callTypes, tentative, implied } = file.facts;
    this.object = new Relocatable(file.wasm);
    const shared = this.object.symbols.filter(({ local, imported }) => !local && !imported);
    this.definitions = shared.filter(({ defined }) => defined);
    this.references = shared.filter(({ defined }) => !defined);
    this.implied = new Set(this.references.filter(({ name }) => implied.includes(name)));
    for (const symbol of this.object.symbols) {
      const { name, call } = parseCallSymbol(symbol.name);
      if (symbol.type)
        this.types.set(symbol, call ?? (Object.hasOwn(callTypes, name) ? parseKey(callTypes[name]) : symbol.type));
      if (Object.hasOwn(tentative, name)) this.tentativeSizes.set(symbol, tentative[name]);
      symbol.name = symbol.defined ? name : afterWrapping(name, wrapped);
    }
  }
}

function afterWrapping(name: string, wrapped: readonly string[]): string {
  if (wrapped.includes(name)) return `__wrap_${name}`;
  return wrapped.find((original) => name === `__real_${original}`) ?? name;
}

/** A symbol's C name. A library's header puts the library's own before it. */
export function cName({ name }: ObjectSymbol): string {
  return name.startsWith('__') ? name : splitSymbol(name).name;
}

/** The functions at which a program of these parts could start. */
export function entryNames(parts: readonly Part[]): string[] {
  return [...new Set([...MAIN_SYMBOLS, ...parts.flatMap(({ file }) => file.facts.entries)])];
}

/**
 * The parts that a program needs, in the order given. The first archive that has a symbol supplies it, wherever that
 * stands on the command line. `wanted` names symbols to look for even if nothing uses them.
 */
export function selectParts(parts: readonly Part[], wanted: readonly string[]): Part[] {
  const offers = new Map<string, Part>();
  const initialisers = new Map<string, Part>();
  for (const part of parts.filter(({ file }) => file.optional).reverse()) {
    for (const symbol of part.definitions) {
      offers.set(cName(symbol), part);
      if (!symbol.type && !symbol.weak && !part.tentativeSizes.has(symbol)) initialisers.set(symbol.name, part);
    }
  }

  const chosen = new Set<Part>();
  const [defined, initialised] = [new Set<string>(), new Set<string>()];
  function choose(part: Part | undefined): void {
    if (!part) return;
    chosen.add(part);
    for (const symbol of part.definitions) {
      defined.add(cName(symbol));
      if (!part.tentativeSizes.has(symbol)) initialised.add(symbol.name);
    }
  }
  const need = (name: string): void => choose(defined.has(name) ? undefined : offers.get(name));

  parts.filter(({ file }) => !file.optional).forEach(choose);
  wanted.forEach(need);
  const entries = entryNames(parts);
  for (const entry of entries) if (!entries.some((name) => defined.has(name))) need(entry);
  // A set's iteration takes in what is added meanwhile.
  for (const part of chosen) {
    for (const symbol of part.references) if (!symbol.weak && !part.implied.has(symbol)) need(cName(symbol));
    // As with GNU ld, `int count;` finds the member that has `int count = 3;`.
    for (const { name } of part.tentativeSizes.keys()) if (!initialised.has(name)) choose(initialisers.get(name));
  }
  return parts.filter((part) => chosen.has(part));
}
