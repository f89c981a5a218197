// Restates a release's declarations as a user's program would see them today. Each exported name is imported from
// today's package, and the release's own declaration stays beside it as `was_NAME`. So a signature that mentions
// `Platform` means today's `Platform`, and each declaration is judged alone.
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });
const has = (node, flags) => (ts.getCombinedModifierFlags(node) & flags) !== 0;

/** The statements of a rolled-up file that declare each name. */
export function declarationsIn(file) {
  const declared = new Map();
  for (const statement of file.statements) {
    const { name } = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
    if (name) declared.set(name.text, [...(declared.get(name.text) ?? []), statement]);
  }
  return declared;
}

/** The name under which each of a file's own names is exported. */
export function exportsIn(file) {
  const exported = new Map();
  for (const [name, [node]] of declarationsIn(file)) {
    if (node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) exported.set(name, name);
  }
  for (const { exportClause } of file.statements.filter(ts.isExportDeclaration)) {
    for (const { propertyName, name } of exportClause.elements) exported.set((propertyName ?? name).text, name.text);
  }
  return exported;
}

/**
 * The text of the restated file. For each export it ends with a function whose two parameters have the released type
 * and today's: `type_NAME` or `value_NAME`. `entries` is the record of the package's entry points.
 */
export function restate(file, entries) {
  const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, file);
  const list = (nodes, open, close) => (nodes ? open + nodes.map(print).join(', ') + close : '');
  const signature = (node) => list(node.typeParameters, '<', '>') + list(node.parameters, '(', ')');
  const argumentsOf = (node) =>
    list(
      node.typeParameters?.map(({ name }) => name),
      '<',
      '>',
    );

  /** TypeScript lets a method's parameter narrow, but not that of a property, so methods become properties. */
  function members(nodes) {
    const overloads = new Map();
    const rest = [];
    for (const node of nodes.filter((member) => !has(member, ts.ModifierFlags.NonPublicAccessibilityModifier))) {
      const key = node.name && print(node.name) + (node.questionToken ? '?' : '');
      if (ts.isMethodSignature(node) || ts.isMethodDeclaration(node)) {
        overloads.set(key, `${overloads.get(key) ?? ''}${signature(node)}: ${print(node.type)}; `);
      } else if (ts.isPropertyDeclaration(node)) {
        rest.push(
          `${has(node, ts.ModifierFlags.Readonly) ? 'readonly ' : ''}${key}: ${print(node.type ?? node.initializer)};`,
        );
      } else if (!ts.isConstructorDeclaration(node)) rest.push(print(node));
    }
    return [...rest, ...[...overloads].map(([key, calls]) => `readonly ${key}: { ${calls}};`)].join('\n');
  }

  function asInterface(node, name) {
    const bases = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    const own = node.members.filter((member) => !has(member, ts.ModifierFlags.Static));
    return `interface ${name}${list(node.typeParameters, '<', '>')} ${bases ? print(bases) : ''} {\n${members(own)}\n}`;
  }

  function classValue(node, name) {
    const constructors = node.members.filter(
      (member) => ts.isConstructorDeclaration(member) && !has(member, ts.ModifierFlags.NonPublicAccessibilityModifier),
    );
    const result = node.name.text + argumentsOf(node);
    const calls = constructors.map(
      (call) => `new ${list(node.typeParameters, '<', '>')}${signature(call)}: ${result};`,
    );
    const statics = members(node.members.filter((member) => has(member, ts.ModifierFlags.Static)));
    return `declare const ${name}: { ${has(node, ts.ModifierFlags.Abstract) ? '' : calls.join(' ')} ${statics} };`;
  }

  function declare(node, name) {
    if (ts.isInterfaceDeclaration(node)) return asInterface(node, name);
    if (ts.isClassDeclaration(node)) return `${asInterface(node, name)}\n${classValue(node, name)}`;
    return print(node).replace(/^(?:export )?(declare \w+) \w+/, `$1 ${name}`);
  }

  const exported = exportsIn(file);
  const lines = file.statements.filter(ts.isImportDeclaration).map(print);
  for (const [specifier, { typeNames }] of Object.entries(entries)) {
    lines.push(
      ...typeNames.map((name, i) => `import type { ${name} as kept_${lines.length}_${i} } from '${specifier}';`),
    );
  }
  for (const [local, nodes] of declarationsIn(file)) {
    const name = exported.get(local);
    lines.push(...nodes.map((node) => declare(node, name ? `was_${name}` : local)));
    if (!name) continue;
    const [specifier, { values }] = Object.entries(entries).find(
      ([, entry]) => name in entry.values || entry.typeNames.includes(name),
    );
    lines.push(`import { ${name} as ${local} } from '${specifier}';`);
    if (Object.hasOwn(values, name))
      lines.push(`declare function value_${name}(was: typeof was_${name}, now: typeof ${local}): void;`);
    const type = nodes.find((node) => !ts.isVariableStatement(node) && !ts.isFunctionDeclaration(node));
    if (!type) continue;
    const [parameters, given] = [list(type.typeParameters, '<', '>'), argumentsOf(type)];
    lines.push(`declare function type_${name}${parameters}(was: was_${name}${given}, now: ${local}${given}): void;`);
  }
  return `${lines.join('\n')}\nexport {};\n`;
}
