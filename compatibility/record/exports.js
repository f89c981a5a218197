import ts from 'typescript';
import { COMPILER_OPTIONS, isPublic } from '../support/typescript.js';
import { describeValue, INSTALLED, installer, isPlugin } from '../support/values.js';

const DEEPEST = 4;

/**
 * For each entry point: the names that are only types, and a description of each value by its path. The declarations
 * say which members a program can count on, since a private one looks the same at run time.
 */
export async function recordExports(checkout) {
  const options = { ...COMPILER_OPTIONS, customConditions: [] };
  const program = ts.createProgram({ rootNames: checkout.entries.map(({ types }) => types), options });
  const checker = program.getTypeChecker();
  const install = await installer(checkout.load);
  const record = {};

  for (const { specifier, types } of checkout.entries) {
    const module = await checkout.load(specifier);
    const { typeNames, values } = (record[specifier] = { typeNames: [], values: {} });

    function note(path, value, type, isConstant) {
      values[path.join(' ')] = describeValue(value, isConstant);
      if (isPlugin(value)) {
        values[[...path, 'name'].join(' ')] = describeValue(value.name, true);
        if (path.length > 1) return;
        const [setup] = checker.getTypeOfSymbol(type.getProperty('setup')).getCallSignatures();
        return note([...path, INSTALLED], install(value), setup.getReturnType(), false);
      }
      if (Object(value) !== value || typeof value === 'function' || path.length >= DEEPEST) return;
      if (Symbol.iterator in value) return;
      for (const member of type.getProperties().filter(isPublic)) {
        // Which hooks a library's table uses is its own affair.
        if (path[0] === 'abi' && member.flags & ts.SymbolFlags.Optional) continue;
        // A table's headers are held to their promise by compiling.
        if (member.name in value && !['headers', 'fields'].includes(member.name)) {
          note([...path, member.name], value[member.name], checker.getTypeOfSymbol(member), isConstant);
        }
      }
    }

    for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))) {
      if (symbol.name in module) note([symbol.name], module[symbol.name], checker.getTypeOfSymbol(symbol), true);
      else typeNames.push(symbol.name);
    }
  }
  return record;
}
