// What the build of libc takes from the TypeScript source, which need not have been built.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

export const PACKAGE = join(import.meta.dirname, '../..');

const contents = `
  export * as linux from '@undercroft/platform-x86/linux';
  export { PAGE_SIZE } from '@undercroft/platform-x86';
  export * from './src/conventions.ts';
  export { OUTPUT, runTool } from './src/compile/toolchain.ts';
  export { sysroot } from './src/llvm/bundle.ts';
  export { readArchive } from './src/object/archive.ts';
  export { Relocatable } from './src/object/relocatable.ts';
  export { encodeNumber, encodePart, Reader, readSections } from './src/wasm/binary.ts';
  export { wasiErrnoToLinux } from './src/wasi/errno.ts';`;

const [{ text }] = buildSync({
  stdin: { contents, resolveDir: PACKAGE },
  conditions: ['undercroft-source'],
  define: { 'import.meta.url': JSON.stringify(pathToFileURL(join(PACKAGE, 'src/index.ts'))) },
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  write: false,
}).outputFiles;

const source = await import(`data:text/javascript;base64,${Buffer.from(text).toString('base64')}`);

export const { linux, PAGE_SIZE, wasiErrnoToLinux } = source;
export const { LOWEST_ADDRESS, STACK_BYTES, TARGET_FLAGS } = source;
export const { OUTPUT, runTool, sysroot } = source;
export const { encodeNumber, encodePart, readArchive, Reader, readSections, Relocatable } = source;
