// Builds the package in the folder that PACKAGE names. Its `exports` and `extraEntries` are the entry points.
import { readFileSync, rmSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import esbuild from 'rollup-plugin-esbuild';

const root = resolve(process.env.PACKAGE);
const { exports, extraEntries = [] } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'));
const sources = Object.values(exports).flatMap((entry) => entry['undercroft-source'] ?? []);

export default {
  input: [...sources, ...extraEntries].map((source) => resolve(root, source)),
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  plugins: [
    { name: 'clean', buildStart: () => rmSync(`${root}/dist`, { recursive: true, force: true }) },
    esbuild({ target: 'es2022', tsconfig: resolve(import.meta.dirname, 'tsconfig.base.json') }),
  ],
  // One output file for each source file, so that a user's bundler can drop what is unused.
  output: { dir: `${root}/dist`, preserveModules: true, preserveModulesRoot: `${root}/src`, sourcemap: true },
};
