import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MissingTool } from './race.js';

/** The benchmarks' folder. */
export const HOME = join(import.meta.dirname, '../..');

/** Where compiled peers are kept. */
export const CACHE = join(HOME, 'node_modules/.cache/races');

const LIBC_EXPORTS = ['malloc', 'realloc', 'free', 'strlen', 'memchr', 'strstr', 'strspn', 'strcspn', 'strtok'];

/** Plain WASI builds, which use nothing of Undercroft. */
const MODULES = {
  libc: () => ({ source: '', flags: ['-mexec-model=reactor', ...LIBC_EXPORTS.map((name) => `-Wl,--export=${name}`)] }),
};

type ModuleName = keyof typeof MODULES;

function pathOf(name: ModuleName): string {
  const hash = createHash('sha256').update(JSON.stringify(MODULES[name]())).digest('hex');
  return join(CACHE, `${name}-${hash.slice(0, 16)}.wasm`);
}

/** Compiles what the cache lacks. It is done before any race, since the compiler would disturb the timing. */
export async function buildModules(): Promise<void> {
  mkdirSync(CACHE, { recursive: true });
  for (const name of Object.keys(MODULES) as ModuleName[]) {
    if (existsSync(pathOf(name))) continue;
    const { commands } = await import('@yowasp/clang');
    const { source, flags } = MODULES[name]();
    const args = ['-O2', 'in.c', '-o', 'out', ...flags];
    const quiet = { fetchProgress(): void {} };
    // A call with no arguments only loads the compiler, and is the only one that heeds `fetchProgress`.
    await commands.clang(undefined, {}, quiet);
    const files = await commands.clang(args, { 'in.c': source }, quiet);
    writeFileSync(pathOf(name), files?.out as Uint8Array);
  }
}

/** A module that `buildModules` made. */
export function readModule(name: ModuleName): Uint8Array<ArrayBuffer> {
  if (!existsSync(pathOf(name))) throw new MissingTool(`the ${name} module is not built`);
  return readFileSync(pathOf(name));
}
