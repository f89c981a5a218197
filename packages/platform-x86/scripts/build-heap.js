// Compiles assembly/heap into src/heap/binary.generated.ts. With --text, it prints the WebAssembly text instead.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import asc from 'assemblyscript/asc';

const root = join(import.meta.dirname, '..');
const FLAGS = '--runtime stub --enable simd --importMemory --noExportMemory --noAssert -O3'.split(' ');

/** Makes AssemblyScript of a file that TypeScript uses too. */
function adapt(source) {
  return source
    .replace("'./tables.js'", "'../../assembly/heap/tables'")
    .replaceAll(".js';", "';")
    .replaceAll('{ type ', '{ ')
    .replaceAll(': number', ': i32');
}

function readFile(name, folder) {
  const path = resolve(folder, name);
  if (!path.endsWith('.ts')) return null;
  const source = readFileSync(path, 'utf8');
  return path.startsWith(join(root, 'src')) ? adapt(source) : source;
}

async function compile(name) {
  const files = {};
  const { error } = await asc.main(
    [`assembly/heap/${name}.ts`, '--baseDir', root, '--outFile', 'binary', '--textFile', 'text', ...FLAGS],
    { stderr: process.stderr, readFile, writeFile: (file, contents) => void (files[file] = contents) },
  );
  if (error) throw error;
  if (files.text.includes('(data ')) throw new Error(`${name} must be code alone: its memory is not its own`);
  return files;
}

const [blocks, contents] = [await compile('blocks'), await compile('contents')];
if (process.argv.includes('--text')) {
  console.log(blocks.text, contents.text);
} else {
  writeFileSync(
    join(root, 'src/heap/binary.generated.ts'),
    `// Made from assembly/heap by scripts/build-heap.js.
export const BLOCKS_MODULE: readonly number[] = [${blocks.binary.join()}];
export const CONTENTS_MODULE: readonly number[] = [${contents.binary.join()}];
`,
  );
}
