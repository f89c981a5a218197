// Builds the package in the folder that PACKAGE names. Its `exports`, `imports` and `extraEntries` are the entry points.
import { readFileSync, rmSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import esbuild from 'rollup-plugin-esbuild';

const root = resolve(process.env.PACKAGE);
const { exports, imports, extraEntries = [], sideEffects } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'));
const sources = Object.values({ ...exports, ...imports }).flatMap((entry) => entry['undercroft-source'] ?? []);
const nameOf = (source) => source.replace(/^\.\/src\/|\.ts$/g, '');

/** Node pays for each file that it imports, so a package is as few files as its entry points allow. */
const merged = { dir: `${root}/dist`, hoistTransitiveImports: false, sourcemap: true };

function fileByFile(dir) {
  return { dir: `${root}/${dir}`, preserveModules: true, preserveModulesRoot: `${root}/src`, sourcemap: true };
}

function outputs() {
  // Programs find their workers and data by path.
  if (extraEntries.length > 0) return fileByFile('dist');
  // A bundler drops more from separate files, and finds them through the `module` condition.
  return Object.values(exports).some((entry) => entry.module) ? [merged, fileByFile('dist/modules')] : merged;
}

export default {
  input: Object.fromEntries([...sources, ...extraEntries].map((source) => [nameOf(source), resolve(root, source)])),
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  // Else each import through an index file leaves a bare import behind, which bundlers warn of.
  treeshake: { moduleSideEffects: sideEffects !== false },
  plugins: [
    { name: 'clean', buildStart: () => rmSync(`${root}/dist`, { recursive: true, force: true }) },
    esbuild({ target: 'es2022', tsconfig: resolve(import.meta.dirname, 'tsconfig.base.json') }),
  ],
  output: outputs(),
};
