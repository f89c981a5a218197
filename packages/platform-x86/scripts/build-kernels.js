// Compiles assembly/ into src/kernels/binary.generated.ts. With --text, it prints the WebAssembly text instead.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';

const root = join(import.meta.dirname, '..');
const SECTION = { type: 1, import: 2, function: 3, global: 6, export: 7, code: 10 };
const PREAMBLE_SIZE = 8;

async function compile() {
  const files = {};
  // Warning 112 is about passing vectors to the host, but is also given for those passed between files.
  const flags = '--runtime stub --enable simd --importMemory --noExportMemory --noAssert -O3 --disableWarning 112';
  const { error } = await asc.main(
    ['assembly/index.ts', '--baseDir', root, '--outFile', 'binary', '--textFile', 'text', ...flags.split(' ')],
    { stderr: process.stderr, writeFile: (name, contents) => void (files[name] = contents) },
  );
  if (error) throw error;
  return files;
}

function* sectionsOf(binary) {
  for (let at = PREAMBLE_SIZE; at < binary.length;) {
    const start = at++;
    let size = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      size |= (binary[at] & 0x7f) << shift;
      more = binary[at++] >= 0x80;
    }
    at += size;
    yield { id: binary[start], start, end: at };
  }
}

/** The module without its import section, which the loader writes to suit the memory. */
function splitAtImports(binary) {
  const sections = [...sectionsOf(binary)];
  const unwanted = sections.find(({ id }) => !Object.values(SECTION).includes(id));
  if (unwanted) throw new Error(`the kernels must be code alone, but have a section of type ${unwanted.id}`);
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(binary)).map(({ name }) => name);
  if (imports.join() !== 'memory') throw new Error(`the kernels must import only a memory, not ${imports.join(', ')}`);
  const { start, end } = sections.find(({ id }) => id === SECTION.import);
  return [binary.subarray(0, start), binary.subarray(end)];
}

const { binary, text } = await compile();
if (process.argv.includes('--text')) {
  console.log(text);
} else {
  // Plain numbers need no decoder, and gzip smaller than base64 does.
  const [before, after] = splitAtImports(binary);
  writeFileSync(
    join(root, 'src/kernels/binary.generated.ts'),
    `// Made from assembly/ by scripts/build-kernels.js.
export const BEFORE_IMPORTS: readonly number[] = [${before.join()}];
export const AFTER_IMPORTS: readonly number[] = [${after.join()}];
`,
  );
}
