import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import imports from './tools/lint/imports.js';
import platformLayers from './tools/lint/platform-layers.js';

const tests = ['**/*.test.ts', '**/test-support/**'];
const nodeOnly = ['packages/{cli,c-runtime,compare}/**', 'packages/platform-x86/src/node/**'];

/** What each package may import. One that is not listed is a plugin, and gets only the platform. */
const layers = {
  'packages/*': ['platform-x86'],
  'packages/platform-x86': [],
  'packages/{kmem,kcli}': ['platform-x86', 'kcore'],
  'packages/kstr': ['platform-x86', 'kcore', 'kmem'],
  'packages/compare': ['*', '!cli', '!benchmarks'],
  'packages/cli': ['*', '!benchmarks'],
  benchmarks: ['*', '!cli'],
};

function layerRule([folder, allowed]) {
  const exceptions = allowed.map((name) => (name[0] === '!' ? `@undercroft/${name.slice(1)}` : `!@undercroft/${name}`));
  const patterns = [
    { group: ['@undercroft/*', ...exceptions], message: 'Dependencies point downward only.' },
    { regex: '^\\.\\./.*/(src|dist)/', message: 'Import another package by its name.' },
  ];
  return {
    files: [`${folder}/src/**/*.ts`],
    ignores: tests,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist', '.nx', '**/*.generated.ts', 'examples/.samples', 'compatibility/releases', 'coverage']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.strict],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreUsingDeclarations: true }],
    },
  },
  {
    files: ['**/src/**/*.ts', 'examples/**/*.ts'],
    ignores: tests,
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  Object.entries(layers).map(layerRule),
  { files: ['**/src/**/*.ts'], ignores: tests, plugins: { imports }, rules: { 'imports/no-circle': 'error' } },
  {
    files: ['packages/platform-x86/src/**/*.ts'],
    ignores: tests,
    rules: { 'imports/layers': ['error', platformLayers] },
  },
  {
    // The platform and the libraries also run in browsers.
    files: ['packages/*/src/**/*.ts'],
    ignores: [...tests, ...nodeOnly],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: '^node:', message: 'Go through the host.' }] }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'console'],
    },
  },
  { files: ['**/*.cjs'], languageOptions: { sourceType: 'commonjs' } },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
