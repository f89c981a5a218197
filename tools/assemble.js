// Makes the all-in-one `undercroft` package: every package's tarball unpacked under dist/node_modules,
// and a re-export for each entry point, so that `undercroft/kmem` is `@undercroft/kmem`.
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { extract } from 'tar';

const root = resolve(import.meta.dirname, '..');
const dist = join(root, 'dist');
const unexported = ['cli', 'benchmarks'];

function write(path, text) {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), `${text}\n`);
}

function unpack(tarball, name) {
  const cwd = join(dist, 'node_modules/@undercroft', name);
  mkdirSync(cwd, { recursive: true });
  extract({ file: tarball, cwd, strip: 1, sync: true });
  return JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'));
}

function reexport(path, specifier) {
  for (const ending of ['.js', '.d.ts']) write(path + ending, `export * from '${specifier}';`);
}

const tarballs = mkdtempSync(join(tmpdir(), 'undercroft-'));
rmSync(dist, { recursive: true, force: true });
execSync(
  `npx -y pnpm@10 -r --filter=!@undercroft/examples --filter=!undercroft pack --pack-destination "${tarballs}"`,
  {
    cwd: root,
  },
);
for (const tarball of readdirSync(tarballs)) {
  const name = /^undercroft-(.+)-\d+\.\d+\.\d+.*\.tgz$/.exec(tarball)[1];
  const { exports } = unpack(join(tarballs, tarball), name);
  if (unexported.includes(name)) continue;
  for (const subpath of Object.keys(exports).filter((key) => !key.endsWith('.json'))) {
    reexport(name + subpath.slice(1), `@undercroft/${name}${subpath.slice(1)}`);
  }
}
write('bin/undercroft.js', "#!/usr/bin/env node\nimport '../node_modules/@undercroft/cli/bin/undercroft.js';");
rmSync(tarballs, { recursive: true });
