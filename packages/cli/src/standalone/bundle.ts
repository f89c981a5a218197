import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { kbad_config, kbad_software } from '@undercroft/kcore';
import { build, type BuildFailure, type BuildOptions, type Message, type Plugin, transform } from 'esbuild';
import { CommandError } from '../command-error.js';
import { manifest, ownFile } from '../own-files.js';
import { ownPackages, ownSpecifier } from '../user-module.js';

const OWN_FOLDER = fileURLToPath(ownFile('.'));

/** Marks our own question to the bundler's resolver, which it would otherwise put back to us. */
const RESOLVING = 'resolving';
const SCRIPT_ENDING = /\.[cm]?[jt]s$/;

/** What a module uses to find the files beside it, which will not be there. */
const PLACES = ['import.meta', '__dirname', '__filename'];
const PLACE_MARK = 'undercroftOwnPlace';

const NEEDS_NODE = 'this program needs Node 20.19, 22.3 or later';

/** The boot code, as one line. It cannot know whether Node will take it for CommonJS or for an ES module. */
export async function bundleBoot(): Promise<string> {
  const code = await bundle("import { boot } from '#standalone-boot'; boot();", {
    // A template may hold a line break, and a Node that is too old must get as far as the refusal.
    supported: { 'dynamic-import': false, 'template-literal': false },
    target: 'es2018',
  });
  const refusal = `(console.error(process.argv[1]+": ${NEEDS_NODE}"),process.exitCode=69)`;
  return `process.getBuiltinModule?(require=>{${code.trim()}})(process.getBuiltinModule):${refusal};`;
}

/** The runtime with the tables that `libraries` name, and the plugins' `modules`. */
export function bundleRuntime(libraries: readonly string[], modules: readonly string[]): Promise<string> {
  const tables = libraries.map((_, i) => `abi${i}`);
  const entry = `
    import { runStandalone } from '#standalone-runtime';
    ${libraries.map((specifier, i) => `import { abi as ${tables[i]} } from '${specifier}';`).join('\n')}
    const loadModules = async () => [${modules.map((path) => `await import(${JSON.stringify(path)})`).join()}];
    export const run = (invocation) => runStandalone(invocation, { libraries: [${tables.join()}], loadModules });`;
  return bundle(entry, {
    banner: { js: `'use strict';// Undercroft ${manifest().version}, under the MIT licence` },
    // The platform looks for koffi from there.
    define: { 'import.meta.url': 'undercroftUrl' },
    supported: { 'dynamic-import': false },
    plugins: [usersModules(modules)],
    // A plugin may go by the names of its functions and classes.
    minifyIdentifiers: modules.length === 0,
  });
}

async function bundle(contents: string, options: BuildOptions): Promise<string> {
  try {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: OWN_FOLDER },
      absWorkingDir: OWN_FOLDER,
      bundle: true,
      write: false,
      platform: 'node',
      format: 'cjs',
      target: 'node20.19',
      minifyWhitespace: true,
      minifySyntax: true,
      minifyIdentifiers: true,
      // Node ignores a tsconfig.json, so the bundle must too.
      tsconfigRaw: {},
      logLevel: 'silent',
      logOverride: { 'unsupported-dynamic-import': 'error', 'unsupported-require-call': 'error' },
      ...options,
    });
    return outputFiles?.[0].text ?? '';
  } catch (error) {
    const first = (error as Partial<BuildFailure>).errors?.at(0);
    if (!first) throw new CommandError(kbad_software, `--standalone: esbuild failed: ${(error as Error).message}`);
    throw new CommandError(kbad_config, `--standalone cannot hold ${describe(first)}`);
  }
}

function describe({ text, location, pluginName }: Message): string {
  const reason = text.replace(/ is currently not supported with.*/, ' cannot be bundled');
  if (!location || pluginName) return reason;
  return `${relative('.', resolve(OWN_FOLDER, location.file))}:${location.line}: ${reason}`;
}

/** Gives a user's modules the command's own packages, as `undercroft run` does, and refuses what would not travel. */
function usersModules(entries: readonly string[]): Plugin {
  const theirs = new Set<string>();
  const packages = ownPackages();
  return {
    name: 'undercroft',
    setup(bundler) {
      bundler.onResolve({ filter: /^/ }, async ({ path, importer, kind, resolveDir, pluginData }) => {
        if (pluginData === RESOLVING || !(theirs.has(importer) || entries.includes(path))) return undefined;
        const own = ownSpecifier(path, packages);
        const from = own === undefined ? resolveDir : OWN_FOLDER;
        const found = await bundler.resolve(own ?? path, { kind, importer, resolveDir: from, pluginData: RESOLVING });
        // The bundler knows better what to do then: a `require` inside `try` may be meant to fail.
        if (found.errors.length > 0) return undefined;
        if (own === undefined) theirs.add(found.path);
        return found;
      });
      bundler.onLoad({ filter: SCRIPT_ENDING }, async ({ path }) =>
        theirs.has(path) ? { errors: await usesOfOwnPlace(path) } : undefined,
      );
    },
  };
}

async function usesOfOwnPlace(path: string): Promise<{ text: string }[]> {
  const source = readFileSync(path, 'utf8');
  const define = Object.fromEntries(PLACES.map((place, i) => [place, PLACE_MARK + i]));
  const loader = path.endsWith('ts') ? 'ts' : 'js';
  // The bundler itself reports a file that does not parse.
  const { code } = await transform(source, { define, loader }).catch(() => ({ code: '' }));
  return PLACES.filter((_, i) => code.includes(PLACE_MARK + i)).map((place) => ({
    text: `${relative('.', path)}: it uses ${place}, and the files beside it would be left behind`,
  }));
}
