import type { AbiTable, CStruct, Enumeration, Variable } from '@undercroft/platform-x86/abi';
import { classify, declaredName } from './declarations.js';

/** What a table declares, by name. */
export class Symbols {
  /** Each function's prototype. */
  readonly functions = new Map<string, string>();
  readonly variables = new Map<string, Variable>();
  /** Each type's `typedef`, enum or struct, those of the required tables included. */
  readonly types = new Map<string, string | Enumeration | CStruct>();

  constructor(readonly table: AbiTable) {
    this.addTypes(table);
    for (const declaration of Object.values(table.headers).flat()) {
      if (typeof declaration !== 'string') {
        if (declaration.kind === 'variable') this.variables.set(declaredName(declaration.declaration), declaration);
      } else if (classify(declaration) === 'function') {
        this.functions.set(declaredName(declaration), declaration);
      }
    }
  }

  private addTypes(table: AbiTable): void {
    for (const required of table.requires ?? []) this.addTypes(required);
    for (const declaration of Object.values(table.headers).flat()) {
      if (typeof declaration !== 'string') {
        if (declaration.kind === 'enum' || declaration.kind === 'struct') this.types.set(declaration.name, declaration);
      } else if (classify(declaration) === 'typedef') {
        // `typedef struct node node` only announces the struct.
        const name = declaredName(declaration);
        if (!this.types.has(name)) this.types.set(name, declaration);
      }
    }
  }
}
