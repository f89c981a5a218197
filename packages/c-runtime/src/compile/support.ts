import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE } from '../package-folder.js';
import type { BuildCache } from './cache.js';
import { LIBC, SUPPORT_FLAGS, TARGET_FLAGS } from './flags.js';

/** This package's own C, from its `libc` folder. */
export class Support {
  readonly files: Record<string, string> = {};
  /** Changes with anything here that could change a build: the C, the package's version or the compiler's. */
  readonly identity: unknown;

  constructor(private readonly cache: BuildCache) {
    this.addFolder(join(PACKAGE, 'libc'), LIBC);
    this.identity = [readFileSync(join(PACKAGE, 'package.json'), 'utf8'), this.files];
  }

  /** The libc functions that `checked.c` stands in front of. */
  checkedFunctions(): string[] {
    const text = Object.values(this.files).join('\n');
    return [...text.matchAll(/^CHECKED\([^,]+, (\w+)/gm)].map(([, name]) => name);
  }

  /** The libc functions of which a program gets our version. `old-time.c` has those that only old code gets. */
  replacedFunctions(oldDialect: boolean): string[] {
    const texts = Object.entries(this.files).filter(([path]) => oldDialect || path !== `${LIBC}old-time.c`);
    return texts.flatMap(([, text]) => [...text.matchAll(/^\w.*? \*?REPLACED\((\w+)\)\(/gm)].map(([, name]) => name));
  }

  /** An object file with a word for each of the libraries' globals, for a program that does not define them. */
  variables(names: readonly string[]): Promise<Uint8Array> {
    return this.build('variables.c', ['-c', '-w', `-DVARIABLES=${names.join(',')}`]);
  }

  /** The object file of one of the C files. */
  object(name: 'runtime.c' | 'checked.c' | 'error-list.c'): Promise<Uint8Array> {
    return this.build(name, ['-c', ...TARGET_FLAGS]);
  }

  /** The module that checks loads and stores. */
  hooks(): Promise<Uint8Array> {
    const link = '-Wl,--no-entry,--import-memory,-z,stack-size=0,--strip-all';
    return this.build('hooks.c', ['-nostdlib', '-fno-delete-null-pointer-checks', link]);
  }

  private async build(name: string, flags: readonly string[]): Promise<Uint8Array> {
    const args = [...flags, ...SUPPORT_FLAGS, '-O2', '-fno-builtin', LIBC + name];
    const { bytes } = await this.cache.remember([args, this.identity], async () => {
      const { OUTPUT, runTool } = await import('./toolchain.js');
      const { output, messages } = await runTool('clang', [...args, '-o', OUTPUT], this.files);
      return { bytes: output, diagnostics: messages };
    });
    return bytes;
  }

  private addFolder(folder: string, mounted: string): void {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) this.addFolder(path, `${mounted}${entry.name}/`);
      else this.files[mounted + entry.name] = readFileSync(path, 'latin1');
    }
  }
}
