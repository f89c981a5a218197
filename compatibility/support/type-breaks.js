import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { compareTypes } from './compare-types.js';
import { findFlows } from './flows.js';
import { restate } from './restate.js';
import { createProgram, errorsIn } from './typescript.js';

/** "Interface incorrectly extends": a released interface on today's base, which is judged by itself. */
const MISFIT_BASE = /^Interface '.*' (incorrectly extends|cannot simultaneously extend)/;

/** The text of a release's declarations, by package name. */
export function readDeclarations({ folder }) {
  const paths = readdirSync(join(folder, 'declarations')).map((file) => join(folder, 'declarations', file));
  return new Map(paths.map((path) => [`@undercroft/${basename(path, '.d.ts')}`, readFileSync(path, 'utf8')]));
}

/**
 * Gives a function that lists how a package breaks a release's types. `standIns` has declarations to take for today's,
 * by package name.
 */
export function typeJudge(release, standIns = new Map()) {
  const parse = ([name, text]) => [name, ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true)];
  const released = new Map([...readDeclarations(release)].map(parse));
  const entries = Object.entries(release.read('exports.json'));
  const { opaqueTypes, unjudgedTypes } = release.read('cases.json');
  const flows = findFlows(released, opaqueTypes);

  const pathOf = (name, ending = '.ts') => join(import.meta.dirname, `restated-${basename(name)}${ending}`);
  const files = {};
  const paths = {};
  for (const [name, file] of released) {
    const own = entries.filter(([specifier]) => `${specifier}/`.startsWith(`${name}/`));
    files[pathOf(name)] = restate(file, Object.fromEntries(own));
    if (!standIns.has(name)) continue;
    files[pathOf(name, '-today.d.ts')] = standIns.get(name);
    paths[name] = paths[`${name}/*`] = [pathOf(name, '-today.d.ts')];
  }
  const program = createProgram(Object.keys(files), files, paths);
  const checker = program.getTypeChecker();

  function judge(packageName, { name: { text }, parameters }) {
    const [, kind, name] = /^(type|value)_(.*)$/.exec(text) ?? [];
    if (!kind) return [];
    const [received, given] = ['received', 'given'].map((flow) => flows.has(`${packageName} ${name} ${flow}`));
    // A type that no signature mentions may be used in either way.
    const flow = kind === 'value' ? { received: true } : { received: received || !given, given: given || !received };
    const [was, now] = parameters.map(({ type }) => checker.getTypeFromTypeNode(type));
    return [...compareTypes(checker, name, was, now, flow)];
  }

  return (name) => {
    const errors = errorsIn(program, pathOf(name)).filter(({ message }) => !MISFIT_BASE.test(message));
    const pairs = program.getSourceFile(pathOf(name)).statements.filter(ts.isFunctionDeclaration);
    const breaks = [...errors.map(({ message }) => message), ...pairs.flatMap((pair) => judge(name, pair))];
    return [...new Set(breaks)].filter((line) => !Object.hasOwn(unjudgedTypes, line.split(':')[0]));
  };
}
