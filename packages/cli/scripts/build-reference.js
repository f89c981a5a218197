// Collects the signature and doc comment of everything that the packages export, for `undercroft doc`.
// It reads the built declarations, so internal members are already gone.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

const cli = join(import.meta.dirname, '..');
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

const entryPoints = Object.keys(manifestOf(cli).dependencies)
  .filter((name) => name.startsWith('@undercroft/'))
  .filter((name) => name.startsWith('@undercroft/') && name !== '@undercroft/compare')
  .flatMap((name) => {
    const folder = join(cli, 'node_modules', name);
    return Object.entries(manifestOf(folder).exports)
      .filter(([, { types }]) => types)
      .map(([subpath, { types, default: code }]) => ({
        from: name + subpath.slice(1),
        file: join(folder, types),
        code: join(folder, code),
      }));
  });

const program = ts.createProgram(
  entryPoints.map(({ file }) => file),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

function signatureOf(declaration) {
  const text = printer.printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile());
  const hasBody = ts.isClassDeclaration(declaration) || ts.isInterfaceDeclaration(declaration);
  return (hasBody ? text.replace(/^ *private .*\n/gm, '') : text.replace(/\s+/g, ' '))
    .replace(/^(export |declare |abstract |function )+|;$/g, '')
    .replace(/import\("[^"]*"\)\./g, '');
}

function entryOf(symbol, from, owner) {
  return {
    name: symbol.name,
    owner,
    from,
    signatures: symbol.declarations.map(signatureOf),
    description: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
  };
}

function membersOf(symbol) {
  if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias))) return [];
  const isOwnAndPublic = (declaration) =>
    !program.isSourceFileDefaultLibrary(declaration.getSourceFile()) &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  return checker
    .getDeclaredTypeOfSymbol(symbol)
    .getProperties()
    .filter(({ name, declarations }) => !name.startsWith('__@') && declarations?.every(isOwnAndPublic));
}

/** By package and function, how C declares it. */
const cDeclarations = new Map();
for (const { from, code } of entryPoints.filter(({ from }) => from.endsWith('/abi'))) {
  const { abi } = await import(pathToFileURL(code));
  for (const [header, declarations] of Object.entries(abi?.headers ?? {})) {
    for (const prototype of declarations.filter((item) => typeof item === 'string')) {
      const name = /^(?!typedef)[\w *]*?(\w+)\((?!\*)[^\n{]*\)$/.exec(prototype)?.[1];
      if (name) cDeclarations.set(`${from.replace(/\/abi$/, '')} ${name}`, `${prototype}, from <${header}>`);
    }
  }
}

const entries = new Map();
for (const { from, file } of entryPoints) {
  for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const found = [
      [symbol, { ...entryOf(symbol, from), name: exported.name }],
      ...membersOf(symbol).map((member) => [member, entryOf(member, from, exported.name)]),
    ];
    // An inherited member, or a name that two packages export, is listed once.
    for (const [{ declarations }, entry] of found) {
      const key = `${declarations[0].getSourceFile().fileName}:${declarations[0].pos}:${entry.name}`;
      if (!entries.has(key)) entries.set(key, { ...entry, c: cDeclarations.get(`${from} ${entry.name}`) });
    }
  }
}
writeFileSync(join(cli, 'reference.json'), JSON.stringify([...entries.values()]));
