import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { DIALECTS, loadTables, probeSource, readErrors } from '../support/probes.js';
import { declarationProbes, macroProbes } from './header-names.js';

const PRIVATE_HEADER = /(^|\/)(__|bits\/|c\+\+\/)/;
/** Those of the compiler's own headers that C requires. */
const FREESTANDING = ['stdarg.h', 'stdatomic.h', 'stddef.h'];

/**
 * For each dialect, groups of probes with the headers that offer them. Only the default dialect has every header:
 * another has those to which it adds a name, and those that it has its own version of.
 */
export async function recordHeaders(checkout) {
  const { compileC } = await checkout.load('@undercroft/c-runtime');
  const { commands } = await checkout.loadCompiler();
  const specifiers = checkout.entries.map(({ specifier }) => specifier);
  const libraries = await loadTables(specifiers, checkout.load);
  const ofLibraries = libraries.flatMap(({ headers }) => Object.keys(headers));
  const offered = {};

  for (const [dialect, options] of Object.entries(DIALECTS)) {
    const clang = await borrowCompiler(
      commands,
      (source) => compileC({ ...source, ...options, libraries }),
      ofLibraries,
    );
    const ours = clang.searched.flatMap((folder) => headersIn(at(clang.tree, folder)));
    const all = new Set([...ours, ...sysrootHeaders(checkout), ...FREESTANDING].sort());
    const builtIn = new Set(await candidates(clang, [], new Set()));
    offered[dialect] = new Map();
    for (const header of all) {
      const constants = new Set(ofLibraries.includes(header) ? clang.libraryText.match(/\w+/g) : []);
      const found = await candidates(clang, [header], constants);
      if (!found) continue;
      const probes = await thoseThatCompile(
        clang,
        header,
        [...new Set(found)].filter((probe) => !builtIn.has(probe)),
      );
      const usual = dialect === 'default' ? undefined : offered.default.get(header);
      const isOld = dialect === 'gnu89' && (ours.includes(header) || probes.includes('type time_t'));
      if (!usual || isOld || probes.some((probe) => !usual.includes(probe))) offered[dialect].set(header, probes);
    }
  }
  return Object.fromEntries(Object.entries(offered).map(([dialect, byHeader]) => [dialect, grouped(byHeader)]));
}

/** Watches one compilation, to run clang with the same flags and files for what `compileC` does not tell. */
async function borrowCompiler(commands, compile, libraryHeaders) {
  const original = commands.clang;
  let args, tree;
  commands.clang = (...call) => {
    if (!call[0].some((arg) => arg.endsWith('watched.c'))) return original(...call);
    [args, tree] = call;
    throw new Error('seen');
  };
  const source = libraryHeaders.map((header) => `#include <${header}>\n`).join('');
  await compile({ files: ['watched.c'], sources: { 'watched.c': source }, cacheDir: false }).catch((error) => {
    if (!args) throw error;
  });
  commands.clang = original;

  const flags = args.filter((arg, i) => /^-(isystem|D|U|std=|W|f(?!ile|debug))/.test(arg) || args[i - 1] === '-D');
  const searched = flags.filter((flag) => flag.startsWith('-isystem')).map((flag) => flag.slice('-isystem'.length));
  const texts = searched.flatMap((folder) => libraryHeaders.map((header) => at(tree, `${folder}/${header}`) ?? ''));

  async function run(text, ...more) {
    const printed = { stdout: [], stderr: [] };
    const [stdout, stderr] = Object.values(printed).map((chunks) => (bytes) => bytes && chunks.push(bytes.slice()));
    const line = [...flags, '-mllvm', '-wasm-enable-sjlj', '-ferror-limit=0', ...more, 'asked.c'];
    const ok = await original(line, { ...tree, 'asked.c': text }, { stdout, stderr }).then(
      () => true,
      () => false,
    );
    return { ok, output: Buffer.concat(printed.stdout).toString(), messages: Buffer.concat(printed.stderr).toString() };
  }
  return { tree, searched, run, libraryText: texts.map((text) => Buffer.from(text)).join('\n') };
}

function sysrootHeaders({ compilerFolder }) {
  const listing = execFileSync('tar', ['-tf', join(compilerFolder, 'gen/llvm-resources.tar')], { encoding: 'utf8' });
  return listing.match(/(?<=^include\/wasm32-wasip1\/).*\.h$/gm).filter((header) => !PRIVATE_HEADER.test(header));
}

const at = (tree, path) => path.split('/').reduce((node, name) => (name ? node?.[name] : node), tree);

function headersIn(folder = {}, prefix = '') {
  return Object.entries(folder).flatMap(([name, node]) => {
    if (PRIVATE_HEADER.test(`${prefix}${name}/`)) return [];
    if (typeof node === 'object' && !ArrayBuffer.isView(node)) return headersIn(node, `${prefix}${name}/`);
    return name.endsWith('.h') ? prefix + name : [];
  });
}

/** Everything that a program might use after `headers`; or nothing, if they do not compile. */
async function candidates(clang, headers, constants) {
  const source = headers.map((header) => `#include <${header}>\n`).join('');
  const tree = await clang.run(source, '-fsyntax-only', '-Xclang', '-ast-dump=json');
  if (!tree.ok) return undefined;
  const macros = await clang.run(source, '-E', '-dM');
  return [...macroProbes(macros.output, constants), ...declarationProbes(JSON.parse(tree.output).inner, constants)];
}

/** Not every macro is an expression, so the release itself says which probes stand. */
async function thoseThatCompile(clang, header, probes) {
  const { messages } = await clang.run(probeSource([header], probes), '-fsyntax-only', '-fno-caret-diagnostics');
  const errors = readErrors(messages, probes);
  const stray = errors.find(({ probe }) => !probe);
  if (stray) throw new Error(`${header}: ${stray.message}`);
  const failed = new Set(errors.map(({ probe }) => probe));
  const rest = probes.filter((probe) => !failed.has(probe));
  const weaker = [...failed]
    .filter((probe) => probe.startsWith('call '))
    .map((probe) => `callable ${/\w+(?=;)/.exec(probe)}`);
  return failed.size === 0 ? probes : thoseThatCompile(clang, header, [...rest, ...weaker]);
}

/** Most names come through many headers, so each is listed once, in the group for just those headers. */
function grouped(byHeader) {
  const offering = new Map();
  for (const [header, probes] of byHeader) {
    for (const probe of probes) offering.set(probe, `${offering.get(probe) ?? ''} ${header}`.trim());
  }
  const groups = Object.fromEntries([...byHeader.keys()].map((header) => [header, []]));
  for (const [probe, headers] of offering) (groups[headers] ??= []).push(probe);
  return groups;
}
