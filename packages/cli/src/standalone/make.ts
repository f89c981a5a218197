import { loadProgram } from '@undercroft/c-runtime';
import { type LoadedPlugins, modulesOf } from '../plugins.js';
import { LIBRARIES, tableSpecifier } from '../run/libraries.js';
import { bundleBoot, bundleRuntime } from './bundle.js';
import { writeStandalone } from './format.js';

/** The file for a linked module. `paths` were given to `--plugin`, and `loaded` is what they export. */
export async function makeStandalone(
  wasm: Uint8Array,
  paths: readonly string[],
  loaded: LoadedPlugins,
): Promise<Uint8Array> {
  const program = await loadProgram(wasm, { libraries: [...LIBRARIES, ...loaded.tables] });
  const used = LIBRARIES.filter(({ name }) => program.libraries.includes(name));
  const [boot, runtime] = await Promise.all([
    bundleBoot(),
    bundleRuntime(used.map(tableSpecifier), paths.flatMap(modulesOf)),
  ]);
  return writeStandalone(boot, { runtime, wasm, plugins: loaded.plugins.map(({ name }) => name) });
}
