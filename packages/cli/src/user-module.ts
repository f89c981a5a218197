import nodeModule from 'node:module';
import { pathToFileURL } from 'node:url';
import { manifest } from './own-files.js';

type Context = { readonly parentURL?: string };
type Resolve = (specifier: string, context: Context, next: (specifier: string, context: Context) => unknown) => unknown;

/**
 * Imports a user's module, whose imports of Undercroft get the command's own packages. With a second copy of them
 * `instanceof` would fail and plugins' names would clash; and a lone script has no copy at all.
 */
export function importUserModule(file: string): Promise<Record<string, unknown>> {
  const settings = [ownPackages(), import.meta.url] as const;
  const { registerHooks } = nodeModule as { registerHooks?: (hooks: { resolve: Resolve }) => void };
  if (registerHooks) {
    registerHooks({ resolve: createResolve(ownSpecifier, ...settings) });
  } else {
    // Before Node 22.15, hooks run in a thread of their own, from a module.
    const source = `export const resolve = (${createResolve.toString()})(${ownSpecifier.toString()}, ...${JSON.stringify(settings)});`;
    nodeModule.register(`data:text/javascript,${encodeURIComponent(source)}`);
  }
  return import(pathToFileURL(file).href) as Promise<Record<string, unknown>>;
}

/** The packages of Undercroft that the command has. */
export function ownPackages(): string[] {
  return Object.keys(manifest().dependencies).filter((name) => name.startsWith('@undercroft/'));
}

/** What an import means among those `packages`, if it is of one of them. Its source is sent to that thread. */
export function ownSpecifier(specifier: string, packages: readonly string[]): string | undefined {
  const scoped = specifier === 'undercroft' ? '@undercroft/platform-x86' : specifier.replace(/^undercroft\//, '@$&');
  // The benchmarks export only the comparison's names, and the command does not install them.
  const own = scoped === '@undercroft/benchmarks' ? '@undercroft/compare' : scoped;
  return packages.includes(own.split('/', 2).join('/')) ? own : undefined;
}

/** It may use only its arguments, because its source is sent too. */
function createResolve(findOwn: typeof ownSpecifier, packages: readonly string[], parentURL: string): Resolve {
  return (specifier, context, next) => {
    const own = findOwn(specifier, packages);
    return own === undefined ? next(specifier, context) : next(own, { ...context, parentURL });
  };
}
