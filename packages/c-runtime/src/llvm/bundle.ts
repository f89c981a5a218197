// The files of `@yowasp/clang`. Its JavaScript is not used: that copies a whole output at each write, and has no disk.
import { closeSync, openSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type Disk, listedDisk } from './disk.js';

/** The release of the package, which `package.json` pins. */
export const LLVM_RELEASE = '22.0.0-git20542-10';

/** Where a tool that can reach the machine's `/usr` sees the compiler's own. */
export const SYSROOT = '/.sysroot';

const TAR_BLOCK = 512;

/** The path of one of the package's files. */
export function bundledFile(name: 'llvm.core.wasm' | 'llvm-resources.tar'): string {
  return join(dirname(createRequire(import.meta.url).resolve('@yowasp/clang')), name);
}

let resources: Disk | undefined;

/** The headers and libraries that come with the compiler, as `/include` and `/lib`. */
export function sysroot(path: string): ReturnType<Disk> {
  return (resources ??= tarDisk(bundledFile('llvm-resources.tar')))(path);
}

function tarDisk(tar: string): Disk {
  const places = new Map<string, [start: number, size: number]>();
  withFile(tar, (read) => {
    for (let at = 0, header = read(0, TAR_BLOCK); header[0] !== 0; header = read(at, TAR_BLOCK)) {
      const name = header.toString('latin1', 0, Math.min(header.indexOf(0), 100));
      const size = parseInt(header.toString('latin1', 124, 136), 8);
      const isFile = header[156] === 0x30;
      if (isFile && !name.includes('c++')) places.set(`/${name}`, [at + TAR_BLOCK, size]);
      at += TAR_BLOCK * (1 + Math.ceil(size / TAR_BLOCK));
    }
  });
  return listedDisk(places.keys(), (path) => withFile(tar, (read) => read(...(places.get(path) as [number, number]))));
}

function withFile<Result>(path: string, use: (read: (start: number, size: number) => Buffer) => Result): Result {
  const fd = openSync(path, 'r');
  try {
    return use((start, size) => {
      const bytes = Buffer.alloc(size);
      readSync(fd, bytes, 0, size, start);
      return bytes;
    });
  } finally {
    closeSync(fd);
  }
}
