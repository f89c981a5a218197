// What a package's TypeScript declarations say about its exports, their members and their parameters.
import { dirname } from 'node:path';
import ts from 'typescript';

const { SymbolFlags, TypeFlags } = ts;

const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
  types: [],
  customConditions: ['undercroft-source'],
  strict: true,
};

/** The kind of JavaScript value that a type, which is no union, stands for. */
function kindOf(type) {
  if (type.flags & TypeFlags.NumberLike) return 'number';
  if (type.flags & TypeFlags.StringLiteral) return 'word';
  if (type.flags & TypeFlags.StringLike) return 'string';
  if (type.flags & TypeFlags.BooleanLike) return 'boolean';
  if (type.flags & TypeFlags.BigIntLike) return 'bigint';
  if (type.flags & TypeFlags.Null) return 'null';
  if (type.flags & TypeFlags.VoidLike) return 'undefined';
  if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection | TypeFlags.NonPrimitive))) return 'anything';
  if (type.getCallSignatures().length > 0) return 'function';
  if (/^(Uint8Array|ArrayLike|ArrayBufferView|(Shared)?ArrayBuffer)$/.test(type.symbol?.name)) return 'bytes';
  return /^(Readonly)?Array$|^Iterable$/.test(type.symbol?.name) ? 'array' : 'object';
}

function isPublic(symbol) {
  const [declaration] = symbol.declarations ?? [];
  if (!declaration || /^(#|__[@#])/.test(symbol.name)) return false;
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) return false;
  return !isInternal(declaration);
}

function isInternal(declaration) {
  return ts.getJSDocTags(declaration).some((tag) => tag.tagName.text === 'internal');
}

/** The declarations that one entry file exports. */
export class Declarations {
  constructor(entry) {
    const program = ts.createProgram([entry], OPTIONS);
    this.folder = entry.includes('/src/') ? entry.slice(0, entry.lastIndexOf('/src/') + 5) : dirname(entry);
    this.checker = program.getTypeChecker();
    this.module = this.checker.getSymbolAtLocation(program.getSourceFile(entry));
  }

  /** Each export, with the type of its value and the type that its name declares, where it has them. */
  exports() {
    const { checker } = this;
    return checker.getExportsOfModule(this.module).map((exported) => {
      const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      return {
        name: exported.name,
        file: symbol.declarations[0].getSourceFile().fileName,
        value: symbol.flags & SymbolFlags.Value ? checker.getTypeOfSymbol(symbol) : undefined,
        declared: symbol.flags & SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : undefined,
      };
    });
  }

  /** The public properties and methods of a type, but for those that it inherits from JavaScript's own classes. */
  members(type) {
    return this.checker
      .getPropertiesOfType(type)
      .filter((symbol) => isPublic(symbol) && !symbol.declarations[0].getSourceFile().fileName.includes('/lib/lib.'))
      .map((symbol) => this.slot(symbol));
  }

  /** The public ways to call a value of this type, or with `construct` to call it with `new`. */
  signatures(type, construct = false) {
    const callable = type.getNonNullableType();
    return (construct ? callable.getConstructSignatures() : callable.getCallSignatures())
      .filter(({ declaration }) => !declaration || !isInternal(declaration))
      .map((signature) => ({
        result: signature.getReturnType(),
        parameters: signature.parameters.map((symbol) => this.slot(symbol)),
      }));
  }

  /** Whether a type has a method that takes an argument. */
  hasMethods(type) {
    return this.members(type).some((member) => this.signatures(member.type).some((s) => s.parameters.length > 0));
  }

  /** The named types of this package, with methods, among the alternatives of `type`. */
  ownTypesIn(type) {
    return this.alternatives(type).filter(
      (part) =>
        kindOf(part) === 'object' &&
        !part.symbol?.name.startsWith('__') &&
        part.symbol?.declarations?.[0].getSourceFile().fileName.startsWith(this.folder) &&
        this.hasMethods(part),
    );
  }

  alternatives(type) {
    const bound = this.checker.getBaseConstraintOfType(type) ?? type;
    return bound.isUnion() ? bound.types : [bound];
  }

  /** A parameter or a property. A rest parameter stands for one of its elements. */
  slot(symbol) {
    const [declaration] = symbol.declarations ?? [];
    const rest = Boolean(declaration?.dotDotDotToken);
    const whole = this.checker.getTypeOfSymbol(symbol);
    const type = (rest && whole.getNumberIndexType()) || whole;
    const parts = this.alternatives(type);
    const kinds = new Set(parts.map(kindOf));
    const record = parts.find((part) => kindOf(part) === 'object');
    const isPlain = () => record && !record.isClass() && !this.hasMethods(record);
    return {
      name: symbol.name.startsWith('__') ? 'options' : symbol.name,
      type,
      kinds,
      rest,
      // The checker forgets that a number was declared as a `Ptr`, so the words of the declaration are kept.
      written: declaration?.type?.getText() ?? '',
      optional: rest || kinds.has('undefined') || Boolean(declaration?.initializer ?? declaration?.questionToken),
      literal: parts.find((part) => part.isLiteral())?.value,
      fields: () => (isPlain() ? this.members(record) : undefined),
    };
  }
}
