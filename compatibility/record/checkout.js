import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** A built checkout of the commit that is being recorded. It is only read. */
export class Checkout {
  constructor(root) {
    this.root = root;
    this.compilerFolder = join(root, 'packages/c-runtime/node_modules/@yowasp/clang');
    const folders = [...readdirSync(join(root, 'packages')).map((name) => join('packages', name)), 'benchmarks'];
    this.packages = folders.map((folder) => readPackage(join(root, folder)));
    this.entries = this.packages.flatMap(({ entries }) => entries);
    const unbuilt = this.entries.find(({ types }) => !existsSync(types));
    if (unbuilt) throw new Error(`${unbuilt.types} is missing: build the checkout first`);
  }

  /** Imports an entry point, such as `@undercroft/csc/abi`. */
  load = (specifier) => import(pathToFileURL(this.entries.find((entry) => entry.specifier === specifier).code).href);

  /** The copy of the compiler that the checkout's runtime calls. */
  loadCompiler() {
    return import(pathToFileURL(join(this.compilerFolder, 'gen/bundle.js')).href);
  }
}

function readPackage(folder) {
  const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entries = Object.entries(exports)
    .filter(([subpath, files]) => files.types && subpath !== './internal')
    .map(([subpath, files]) => ({
      specifier: name + subpath.slice(1),
      types: join(folder, files.types),
      code: join(folder, files.default),
    }));
  return { name, folder, entries };
}
