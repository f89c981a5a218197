// For each package folder given, compiles assembly/c-face.ts into c-face.generated.ts, beside the package's C face.
// A file that was made from the same sources is left as it is.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

const KERNELS = join(import.meta.dirname, '../assembly');
// Warning 112 is about passing vectors to the host, but is also given for those passed between files.
const FLAGS = '--runtime stub --enable simd --importMemory --noExportMemory --noAssert -O3 --disableWarning 112';

function markOf(root) {
  const sources = [KERNELS, join(root, 'assembly')].flatMap((folder) =>
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) => (entry.isFile() ? join(folder, entry.name) : [])),
  );
  const hash = createHash('sha256');
  const compiler = createRequire(import.meta.url).resolve('assemblyscript/package.json');
  for (const path of [import.meta.filename, compiler, ...sources]) hash.update(readFileSync(path));
  return `// Made from assembly/ by platform-x86's scripts/embed-assembly.js (${hash.digest('hex').slice(0, 16)}).`;
}

async function compile(root) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error } = await asc.main(
    ['assembly/c-face.ts', '--baseDir', root, '--outFile', 'binary', ...FLAGS.split(' ')],
    { stderr: process.stderr, writeFile: (_, contents) => void (binary = contents) },
  );
  if (error) throw error;
  // The memory is the program's. A data segment would write to it, and would ask for a first page.
  new WebAssembly.Instance(new WebAssembly.Module(binary), blankImports());
  return binary;
}

function blankImports() {
  const all = (value) => new Proxy({}, { get: () => value });
  return { env: { memory: new WebAssembly.Memory({ initial: 0 }) }, api: all(() => 0), globals: all(0) };
}

for (const root of process.argv.slice(2).map((folder) => resolve(folder))) {
  const output = join(root, existsSync(join(root, 'src/abi')) ? 'src/abi' : 'src', 'c-face.generated.ts');
  const mark = markOf(root);
  if (existsSync(output) && readFileSync(output, 'utf8').startsWith(mark)) continue;
  writeFileSync(output, `${mark}\nexport const BINARY: readonly number[] = [${(await compile(root)).join()}];\n`);
}
