// Turns what clang knows after a header into probes: see `support/probes.js`.

/** Names that begin with `_` are the implementation's, but for those that C and POSIX give to programs. */
const STANDARD =
  /^_(exit|Exit|IO[FLN]BF|(SC|PC|CS|POSIX2?|XOPEN)_(?!.*SOURCE).*|setjmp|longjmp|NSIG|Complex_I|to(low|upp)er)$/;
const INCLUDE_GUARD = /^UNDERCROFT_.*_H$/;

const isPublic = (name) => name && (!name.startsWith('_') || STANDARD.test(name)) && !INCLUDE_GUARD.test(name);
const isSpellable = (type) => !/\b_(?!Bool|Complex)|unnamed|anonymous/.test(type);

/** From the output of `-E -dM`. The numbers of those in `constants` are promised too. */
export function macroProbes(text, constants) {
  return [...text.matchAll(/^#define (\w+)(\(?)(.*)$/gm)].flatMap(([, name, parameters, body]) => {
    if (!isPublic(name)) return [];
    if (parameters) return `callable ${name}`;
    const probes = [`macro ${name}`];
    if (/^[^{};]*\w[^{};]*$/.test(body)) probes.push(`value ${name}`);
    if (constants.has(name) && /^ \(?-?(0x[\da-f]+|\d+)[UL]*\)?$/i.test(body)) probes.push(`equal ${name} ==${body}`);
    return probes;
  });
}

/** From the top-level nodes of `-ast-dump=json`. */
export function declarationProbes(nodes, constants) {
  const records = new Map(nodes.filter(({ kind }) => kind === 'RecordDecl').map((node) => [node.id, node]));
  return nodes.flatMap((node) => {
    const { kind, name, inner = [] } = node;
    if (kind === 'EnumDecl') return enumeratorProbes(inner, constants);
    if (node.isImplicit || !isPublic(name)) return [];
    if (kind === 'VarDecl') return `value ${name}`;
    if (kind === 'FunctionDecl') return functionProbe(node);
    if (kind === 'RecordDecl') return fieldProbes(`${node.tagUsed} ${name}`, node);
    if (kind !== 'TypedefDecl') return [];
    const record = records.get(recordOf(inner[0]));
    return [`type ${name}`, ...(record && !isPublic(record.name) ? fieldProbes(name, record) : [])];
  });
}

function recordOf(type) {
  if (type?.kind === 'RecordType') return type.decl.id;
  return type?.kind === 'ElaboratedType' ? recordOf(type.inner[0]) : undefined;
}

function enumeratorProbes(enumerators, constants) {
  return enumerators.flatMap(({ kind, name, inner }) => {
    if (kind !== 'EnumConstantDecl' || !isPublic(name)) return [];
    const value = inner?.[0].value ?? inner?.[0].inner?.[0].value;
    return constants.has(name) && value !== undefined ? `equal ${name} == ${value}` : `value ${name}`;
  });
}

function fieldProbes(type, { inner = [] }) {
  const fields = inner.filter(({ kind, name }) => /^(Indirect)?FieldDecl$/.test(kind) && isPublic(name));
  return fields.map(({ name }) => `field ${type}.${name}`);
}

function functionProbe({ name, type, inner = [] }) {
  const parameters = inner.filter(({ kind }) => kind === 'ParmVarDecl').map((parameter) => parameter.type.qualType);
  const result = /^([^(]*)\((?!\*)/.exec(type.qualType)?.[1].trim() ?? 'void';
  const types = [result, ...parameters].map((text) =>
    text
      .replace(/\brestrict\b/g, '')
      .replace(/__isoc_va_list|__gnuc_va_list/, '__builtin_va_list')
      .trim(),
  );
  const spellable = types.every((text) => text === '__builtin_va_list' || isSpellable(text));
  return spellable ? `call ${[name, ...types].join('; ')}` : `callable ${name}`;
}
