import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newProject } from './projects.js';

const LIBRARIES = ['kcore', 'kmem', 'kstr', 'kcli', 'csc', 'cportlib', 'keykos', 'lilium-base'];

const LONG = 'é日本😀'.repeat(100);

/** What `tour()` of fixtures/tour.ts must give on any engine. It comes from the manuals and standards, not from a run. */
export const TOUR = {
  memory: {
    grew: true,
    long: LONG,
    length: (2 + 3 + 3 + 4) * 100,
    found: 2 + 3 + 3,
    marked: ['\uFEFFa', `\uFEFF${'a'.repeat(200)}`],
    loneSurrogate: [0xef, 0xbf, 0xbd, 0x61, 0],
  },
  // 38 is ENOSYS: the default host has no files.
  systemCalls: { random: [64, true], sleep: 0, open: 38 },
  libk: { frees: ['kmcond_ok', 'kmcond_bad_address'], joined: 'crypt-日本', file: '日本', offset: -10, status: 2 },
  // CSC_OK, then CSC_DUPKEY.
  csc: { puts: [0, 10], item: 'item' },
  // 16838 is the first number of the C standard's sample generator.
  cportlib: { token: 'TWO', random: 16838, ffs: 0 },
  // (2³² − 1)² is 2⁶⁴ − 2³³ + 1.
  keykos: { full: 'KeyKOS', product: { hi: 0xfffffffe, low: 1 } },
  // PERMISSION, success, INVALID_HANDLE.
  lilium: [-1, 0, -2],
  printed: `${LONG}tour-INFO-csc: 日本 002.5\n`,
};

/** Every entry point of the platform and the libraries, but for the one that is Node's alone. */
function portableEntryPoints(project: string): string[] {
  return ['platform-x86', ...LIBRARIES].flatMap((name) => {
    const manifest = readFileSync(join(project, 'node_modules/@undercroft', name, 'package.json'), 'utf8');
    const subpaths = Object.keys(JSON.parse(manifest).exports).filter((subpath) => subpath !== './node');
    return subpaths.map((subpath) => `@undercroft/${name}${subpath.slice(1)}`);
  });
}

/** A project with every library installed, `tour.ts`, and an `entries.ts` that exports every portable entry point. */
export async function projectWithEveryLibrary(...others: string[]): Promise<string> {
  const project = await newProject(...LIBRARIES.map((name) => `@undercroft/${name}`), ...others);
  copyFileSync(join(import.meta.dirname, 'fixtures/tour.ts'), join(project, 'tour.ts'));
  const lines = portableEntryPoints(project).map((name) => `export * as ${name.replace(/\W/g, '_')} from '${name}';`);
  writeFileSync(join(project, 'entries.ts'), lines.join('\n'));
  return project;
}
