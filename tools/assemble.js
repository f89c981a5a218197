// Makes the all-in-one `undercroft` package: every package's tarball unpacked under dist/node_modules,
// and a re-export for each entry point, so that `undercroft/kmem` is `@undercroft/kmem`.
import { execFileSync, execSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const root = resolve(import.meta.dirname, '..');
const dist = join(root, 'dist');
const tarballs = join(dist, 'tarballs');
const unexported = ['cli', 'compare'];

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function write(path, text) {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), `${text}\n`, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
}

function unpack(tarball, name) {
  const cwd = join(dist, 'node_modules/@undercroft', name);
  mkdirSync(cwd, { recursive: true });
  execFileSync('tar', ['-xzf', '-', '--strip-components=1'], { cwd, input: readFileSync(tarball) });
  return manifestIn(cwd);
}

/** No installer looks inside dist, so the root package must ask for whatever the others need from outside. */
function checkDependencies(manifest) {
  for (const field of ['dependencies', 'optionalDependencies']) {
    for (const [name, range] of Object.entries(manifest[field] ?? {})) {
      if (name.startsWith('@undercroft/') || manifestIn(root)[field][name] === range) continue;
      throw new Error(`${manifest.name} needs ${name}@${range}: add it to the root package.json's ${field}`);
    }
  }
}

function reexport(name, { exports }) {
  for (const subpath of Object.keys(exports).filter((key) => !key.endsWith('.json'))) {
    const path = name + subpath.slice(1);
    for (const ending of ['.js', '.d.ts']) write(path + ending, `export * from '@undercroft/${path}';`);
  }
}

rmSync(dist, { recursive: true, force: true });
execSync(
  `npx -y pnpm@10 -r --filter=!undercroft --filter=!@undercroft/examples --filter=!@undercroft/compatibility --filter=!@undercroft/benchmarks pack --pack-destination dist/tarballs`,
  {
    cwd: root,
  },
);
for (const tarball of readdirSync(tarballs)) {
  const name = /^undercroft-(.+)-\d+\.\d+\.\d+.*\.tgz$/.exec(tarball)[1];
  const manifest = unpack(join(tarballs, tarball), name);
  checkDependencies(manifest);
  if (!unexported.includes(name)) reexport(name, manifest);
}
write('bin/undercroft.js', "#!/usr/bin/env node\nimport '../node_modules/@undercroft/cli/bin/undercroft.js';");
rmSync(tarballs, { recursive: true });
