// A probe is a line of C that compiles only if a header offers a name. It is recorded as `KIND DETAIL`.

/** The options of `compileC` for each way of reading the headers. */
export const DIALECTS = { default: {}, gnu: { defines: ['_GNU_SOURCE'] }, gnu89: { std: 'gnu89' } };

const object = (type) => `(*(__typeof__(${type}) *)0)`;
const inFunction = (statement, id) => `static __inline__ void probe_${id}(void) { ${statement}; }`;
const ifMissing = (name, text) => `#ifndef ${name}\n${text}\n#endif`;

const KINDS = {
  /** A macro, whatever it stands for. */
  macro: (name) => ifMissing(name, `#error ${name}`),
  /** A macro with parameters, which may become a function. */
  callable: (name, id) => ifMissing(name, inFunction(`(void)${name}`, id)),
  /** A variable, an enumerator, or a macro that stands for an expression. */
  value: (name, id) => inFunction(`(void)(${name})`, id),
  /** `NAME == NUMBER`, for the libraries' constants. libc's may change. */
  equal: (condition, id) => `typedef char probe_${id}[${condition} ? 1 : -1];`,
  type: (name, id) => inFunction(`(void)sizeof(${name} *)`, id),
  /** `TYPE.FIELD` */
  field: (path, id) => inFunction(`(void)${object(path.split('.')[0])}.${path.split('.')[1]}`, id),
  /** `NAME; RESULT; PARAMETER; …`: a call with the released types. */
  call(detail, id) {
    const [name, result, ...parameters] = detail.split('; ');
    const call = `${name}(${parameters.map(object).join(', ')})`;
    return inFunction(result === 'void' ? call : `__typeof__(${result}) probe_result = ${call}`, id);
  },
};

const PRELUDE = [
  '#pragma clang diagnostic ignored "-Weverything"',
  ...['implicit-function-declaration', 'implicit-int', 'incompatible-pointer-types', 'int-conversion'].map(
    (warning) => `#pragma clang diagnostic error "-W${warning}"`,
  ),
];

const PROBE_FILE = 'probes.c';
const LAST_LINE = 'every probe was read';

/** A file that includes `headers` and holds `probes`. It ends in an error, which spares the work of making code. */
export function probeSource(headers, probes) {
  const lines = probes.map((probe, id) => {
    const [, kind, detail] = /^(\w+) (.*)$/.exec(probe);
    return `#line 1 "probe-${id}"\n${KINDS[kind](detail, id)}`;
  });
  const includes = headers.map((header) => `#include <${header}>`);
  return [...includes, ...PRELUDE, ...lines, '#line 1 "end"', `#error ${LAST_LINE}`, ''].join('\n');
}

/** The errors in the compiler's messages, each with its probe if it has one. */
export function readErrors(messages, probes) {
  const lines = messages.split('\n').filter((line) => /(^|: )(fatal )?error: /.test(line));
  const errors = lines
    .filter((line) => !line.includes(LAST_LINE))
    .map((line) => ({ probe: probes[/^probe-(\d+):/.exec(line)?.[1]], message: line.replace(/^probe-\S+ /, '') }));
  return lines.length > 0 ? errors : [{ message: `the compiler did not reach the end: ${messages}` }];
}

/** Why `probes` do not compile after `headers`, a line for each. `options` are for `compileC`. */
export async function headerBreaks(compileC, headers, probes, options) {
  const sources = { ...options.sources, [PROBE_FILE]: probeSource(headers, probes) };
  const messages = await compileC({ ...options, files: [PROBE_FILE], sources, cacheDir: false }).then(
    ({ diagnostics }) => diagnostics,
    ({ message }) => message,
  );
  return readErrors(messages, probes).map(({ probe, message }) => (probe ? `${probe}: ${message}` : message));
}

/** The tables of the libraries among some entry points. */
export async function loadTables(specifiers, load) {
  const modules = await Promise.all(specifiers.filter((name) => name.endsWith('/abi')).map(load));
  return modules.flatMap(({ abi }) => abi ?? []);
}
