import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { kbad_config, kbad_input } from '@undercroft/kcore';
import type { Plugin } from '@undercroft/platform-x86';
import type { AbiTable } from '@undercroft/platform-x86/abi';
import { CommandError, reasonOf } from './command-error.js';
import { isPlugin, isTable } from './plugin-exports.js';
import { importUserModule } from './user-module.js';

/** What the paths given to `--plugin` export. */
export interface LoadedPlugins {
  readonly plugins: Plugin[];
  /** Their C faces. */
  readonly tables: AbiTable[];
}

/** A `package.json`'s `exports`, or a part of it. */
type Exports = string | null | undefined | { readonly [subpathOrCondition: string]: Exports };

/** Imports each path: a JavaScript module, or a package's folder (its main entry, and `./abi` if it has one). */
export async function loadPlugins(paths: readonly string[]): Promise<LoadedPlugins> {
  const exported = new Set<unknown>();
  for (const path of paths) {
    if (!existsSync(path)) throw new CommandError(kbad_input, `plugin ${path}: no such file or directory`);
    const values = await importAll(path);
    if (!values.some(isPlugin)) {
      throw new CommandError(kbad_config, `plugin ${path}: it exports nothing made by definePlugin()`);
    }
    for (const value of values) exported.add(value);
  }
  return { plugins: [...exported].filter(isPlugin), tables: [...exported].filter(isTable) };
}

async function importAll(path: string): Promise<unknown[]> {
  try {
    const modules = await Promise.all(modulesOf(path).map(importUserModule));
    return modules.flatMap((module) => Object.values(module));
  } catch (error) {
    throw new CommandError(kbad_config, `plugin ${path}: ${reasonOf(error)}`);
  }
}

/** The files to import for a path that was given to `--plugin`. */
export function modulesOf(path: string): string[] {
  return statSync(path).isDirectory() ? entriesOf(path) : [resolve(path)];
}

/** Node cannot import a folder, nor resolve a package from outside the importer's own tree. */
function entriesOf(folder: string): string[] {
  const manifest = join(folder, 'package.json');
  const { exports, main = 'index.js' } = (existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')) : {}) as {
    exports?: Exports;
    main?: string;
  };
  const subpaths = typeof exports === 'object' && exports?.['.'] ? exports : { '.': exports };
  const entries = [targetOf(subpaths['.']) ?? main, targetOf(subpaths['./abi'])];
  return entries.flatMap((entry) => (entry ? resolve(folder, entry) : []));
}

function targetOf(exports: Exports): string | undefined {
  if (typeof exports !== 'object' || exports === null) return exports ?? undefined;
  return Object.keys(exports)
    .filter((condition) => ['node', 'import', 'default'].includes(condition))
    .map((condition) => targetOf(exports[condition]))
    .find(Boolean);
}
