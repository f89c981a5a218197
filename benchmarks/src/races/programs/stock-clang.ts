// `stock-clang.js OUTPUT FILE… -- FLAG…`: builds with clang and wasi-libc as they come, using nothing of Undercroft.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { commands } from '@yowasp/clang';

const [output, ...rest] = process.argv.slice(2);
const [paths, flags] = [rest.slice(0, rest.indexOf('--')), rest.slice(rest.indexOf('--') + 1)];
const files = Object.fromEntries(paths.map((path) => [basename(path), new Uint8Array(readFileSync(path))]));
const sources = Object.keys(files).filter((name) => name.endsWith('.c'));
const quiet = { fetchProgress(): void {} };
// A call with no arguments only loads the compiler, and is the only one that heeds `fetchProgress`.
await commands.clang(undefined, {}, quiet);
const written = await commands.clang([...sources, ...flags, '-o', 'out'], files, quiet);
writeFileSync(output, written?.out as Uint8Array);
// The engine would go on optimising the compiler.
process.exit();
