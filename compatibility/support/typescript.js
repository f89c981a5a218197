import ts from 'typescript';

/** A strict user's settings. Today's packages are read as source, so that no build is needed. */
export const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts', 'lib.dom.d.ts'],
  types: ['node'],
  customConditions: ['undercroft-source'],
};

/** Whether a user can reach a member or an export. The build strips what is marked internal. */
export function isPublic({ declarations = [] }) {
  return !declarations.some(
    (node) =>
      ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
      (node.name && ts.isPrivateIdentifier(node.name)) ||
      ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal'),
  );
}

const parsed = new Map();

/** A program of `roots`. `files` holds the text of those that are not on disk, by path. */
export function createProgram(roots, files = {}, paths = undefined) {
  const options = { ...COMPILER_OPTIONS, paths };
  const host = ts.createCompilerHost(options, true);
  const { fileExists, getSourceFile } = host;
  host.getCurrentDirectory = () => import.meta.dirname;
  host.fileExists = (path) => path in files || fileExists(path);
  host.getSourceFile = (path, version) => {
    if (path in files) return ts.createSourceFile(path, files[path], version, true);
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, version));
    return parsed.get(path);
  };
  return ts.createProgram(roots, options, host);
}

/** The compiler's complaints about one file, each with the line that it is about. */
export function errorsIn(program, path) {
  const file = program.getSourceFile(path);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => ({
    line: file.getLineAndCharacterOfPosition(error.start).line,
    message: ts.flattenDiagnosticMessageText(error.messageText, '\n'),
  }));
}
