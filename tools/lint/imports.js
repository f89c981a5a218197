// ESLint rules on how source files import each other. Imports of types count too, which the usual rules pass over.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const sourceOf = (from, specifier) => resolve(dirname(from), specifier.replace(/\.js$/, '.ts'));

/** Calls `visit` with the node and the file of each import of another source file. */
function eachImport(context, visit) {
  const check = ({ source }) =>
    source?.value?.startsWith?.('.') && visit(source, sourceOf(context.filename, source.value));
  return { 'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType': check };
}

/** Files by path, with the text that they had and what that imports. */
const parsed = new Map();

function importsOf(file) {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (parsed.get(file)?.text !== text) {
    const names = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
    parsed.set(file, { text, files: names.filter((name) => name.startsWith('.')).map((name) => sourceOf(file, name)) });
  }
  return parsed.get(file).files;
}

/** The files on a way from `from` to `goal`, or `undefined`. */
function wayTo(goal, from, deadEnds) {
  if (from === goal) return [goal];
  if (deadEnds.has(from)) return undefined;
  deadEnds.add(from);
  for (const next of importsOf(from)) {
    const way = wayTo(goal, next, deadEnds);
    if (way) return [from, ...way];
  }
  return undefined;
}

const noCircle = {
  create(context) {
    const { filename } = context;
    const deadEnds = new Set();
    return eachImport(context, (node, file) => {
      const way = wayTo(filename, file, deadEnds)?.map((step) => relative(dirname(filename), step));
      if (way) context.report({ node, message: `This import leads back here: ${way.join(' → ')}.` });
    });
  },
};

/**
 * Takes `root`, a folder; `rows`, the names in it from the lowest layer up; and `only`, for some of those names, the
 * few files that they may import from outside themselves.
 */
const layers = {
  meta: { schema: [{ type: 'object' }] },
  create(context) {
    const [{ root, rows, only }] = context.options;
    const inside = (file) => relative(root, file).split(sep).join('/');
    const partOf = (file) => inside(file).split('/')[0].replace(/\.ts$/, '');
    const rowOf = (part) => rows.findIndex((row) => row.includes(part));
    const here = partOf(context.filename);
    if (rowOf(here) < 0) return { Program: (node) => context.report({ node, message: `'${here}' is in no layer.` }) };
    return eachImport(context, (node, file) => {
      const there = partOf(file);
      if (there === here) return;
      if (rowOf(there) >= rowOf(here)) {
        context.report({ node, message: `'${here}' may import only from lower layers, and '${there}' is not one.` });
      } else if (only[here]?.includes(inside(file)) === false) {
        context.report({ node, message: `'${here}' is a plugin like any other: use ${only[here].join(' or ')}.` });
      }
    });
  },
};

export default { rules: { layers, 'no-circle': noCircle } };
