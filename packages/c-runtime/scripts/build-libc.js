// Builds `libc/` into `sysroot/`, which is all that a user's build needs of it. Only what has changed is compiled.
import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeArchive } from './libc/archive.js';
import { digest } from './libc/cache.js';
import { compile } from './libc/compiler.js';
import { linuxHeaders } from './libc/linux-headers.js';
import { LOWEST_ADDRESS, PACKAGE, STACK_BYTES, TARGET_FLAGS } from './libc/project.js';

const files = { ...readFolder(join(PACKAGE, 'libc')), ...linuxHeaders() };
const sources = (folder) => Object.keys(files).filter((path) => path.startsWith(folder) && path.endsWith('.c'));

const FLAGS = [
  ...[
    '-O2',
    '-fno-builtin',
    '-Wall',
    '-Werror',
    '-D_GNU_SOURCE',
    '-I/libc/src',
    '-I/libc/include',
    '-Wno-macro-redefined',
  ],
  ...[`-DLOWEST_ADDRESS=${LOWEST_ADDRESS}`, `-DSTACK_BYTES=${STACK_BYTES}`],
];
const HOOKS_FLAGS = [
  ...['-nostdlib', '-fno-delete-null-pointer-checks'],
  '-Wl,--no-entry,--import-memory,-z,stack-size=0,--strip-all',
];

const object = (path) => compile(path, ['-c', ...FLAGS, ...TARGET_FLAGS], files);

const members = {};
for (const path of sources('src/')) members[path.slice('src/'.length, -2).replaceAll('/', '-')] = await object(path);

const start = await object('start.c');
const binaries = {
  'start.o': start,
  'libc.a': makeArchive(members, start),
  'checked.o': await object('checked/wrappers.c'),
  'hooks.wasm': await compile('checked/hooks.c', [...FLAGS, ...HOOKS_FLAGS], files),
};

const manifest = {
  headers: Object.fromEntries(Object.entries(files).filter(([path]) => /^(include|old)\//.test(path))),
  checked: namesIn(sources('checked/'), /^CHECKED\([^,]+, (\w+)/gm),
  replaced: namesIn(sources('src/'), /^\w.*? \*?REPLACED\((\w+)\)\(/gm),
  replacedInOldCode: namesIn(sources('src/'), /^\w.*? \*?OLD\((\w+)\)\(/gm),
};
const identity = digest(manifest, ...Object.values(binaries));

mkdirSync(join(PACKAGE, 'sysroot'), { recursive: true });
for (const [name, contents] of Object.entries(binaries)) write(name, contents);
write('manifest.json', JSON.stringify({ identity, ...manifest }));

/** The text of each file, by its path from `folder`. */
function readFolder(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(
    paths.sort().map((path) => [path.replaceAll('\\', '/'), readFileSync(join(folder, path), 'latin1')]),
  );
}

function namesIn(paths, pattern) {
  return paths.flatMap((path) => [...files[path].matchAll(pattern)].map(([, name]) => name));
}

function write(name, contents) {
  const path = join(PACKAGE, 'sysroot', name);
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
}
