// Which way each type crosses between a user and a package. What a user receives may gain members but not widen.
// What a user gives may widen but not gain a required member. Many types, such as `Host`, go both ways.
import ts from 'typescript';
import { declarationsIn, exportsIn } from './restate.js';

const OPPOSITE = { received: 'given', given: 'received' };

/**
 * Follows every exported value of `files`, the rolled-up declarations by package name. The result has
 * `PACKAGE TYPE given` and `PACKAGE TYPE received`. A user only hands back, and never makes, an instance of a class or
 * one of `opaque`.
 */
export function findFlows(files, opaque) {
  const scopes = new Map([...files].map(([name, file]) => [name, scopeOf(name, file)]));
  const flows = new Set();

  function follow(scope, local, flow) {
    const from = scope.imported.get(local);
    if (from) {
      const other = scopes.get(from.packageName);
      return other && follow(other, [...other.exported].find(([, name]) => name === from.name)[0], flow);
    }
    const name = scope.exported.get(local) ?? local;
    const nodes = scope.declared.get(local) ?? [];
    if (opaque.includes(name) || nodes.some(ts.isClassDeclaration)) flow = 'received';
    if (flows.has(`${scope.name} ${name} ${flow}`)) return;
    flows.add(`${scope.name} ${name} ${flow}`);
    for (const node of nodes.filter((node) => !isValue(node))) visit(scope, node, flow);
  }

  function visit(scope, node, flow) {
    if (ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword) return;
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName.text
      : ts.isExpressionWithTypeArguments(node) && node.expression.text;
    if (name) follow(scope, name, flow);
    const isOptions = (child) => /^Plugin(_\d+)?$/.test(name) && child === node.typeArguments?.[1];
    ts.forEachChild(node, (child) => {
      const isInput =
        ts.isParameter(child) || isOptions(child) || (ts.isTypeParameterDeclaration(child) && ts.isFunctionLike(node));
      visit(scope, child, isInput ? OPPOSITE[flow] : flow);
    });
  }

  for (const scope of scopes.values()) {
    for (const local of scope.exported.keys()) {
      for (const node of scope.declared.get(local) ?? []) {
        if (isValue(node)) visit(scope, node, 'received');
        if (ts.isClassDeclaration(node)) follow(scope, local, 'received');
      }
    }
  }
  return flows;
}

const isValue = (node) => ts.isVariableStatement(node) || ts.isFunctionDeclaration(node);

function scopeOf(name, file) {
  const imported = new Map();
  for (const { importClause, moduleSpecifier } of file.statements.filter(ts.isImportDeclaration)) {
    const packageName = moduleSpecifier.text.split('/').slice(0, 2).join('/');
    for (const { propertyName, name: local } of importClause.namedBindings?.elements ?? []) {
      imported.set(local.text, { packageName, name: (propertyName ?? local).text });
    }
  }
  return { name, imported, declared: declarationsIn(file), exported: exportsIn(file) };
}
