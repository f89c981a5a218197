import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { defaultCacheDir } from '../cache-file.js';
import { CompileError } from '../errors.js';
import { Libraries, type Library } from '../libraries.js';
import { LLVM_RELEASE } from '../llvm/bundle.js';
import type { WarmOptions } from '../llvm/client.js';
import type { Files } from '../llvm/disk.js';
import { Runner } from '../llvm/runner.js';
import { PACKAGE } from '../package-folder.js';
import { type Artifact, BuildCache, fingerprint } from './cache.js';
import { Support } from './support.js';

/** Where a tool is told to write. It also names the module, in stack traces. */
export const OUTPUT = '/program';

/** Where files come from, and where builds are kept. */
export interface ContextOptions {
  /** The folder that relative paths start from. The default is the current one. */
  readonly cwd?: string;
  /** The text of files that are not on disk, by path. */
  readonly sources?: Readonly<Record<string, string | Uint8Array>>;
  /** The libraries whose headers the files may include. */
  readonly libraries?: readonly Library[];
  /** Where builds are kept, or false for nowhere. The default is `$UNDERCROFT_CACHE`, else `~/.cache/undercroft`. */
  readonly cacheDir?: string | false;
  /**
   * Whether to compile in the warm compiler, a process that stays for the next build: `join` one that is running, or
   * `start` one if need be. By default all is done in this process.
   */
  readonly warm?: 'join' | 'start';
}

/** What the steps of a build share. */
export class Context {
  readonly cwd: string;
  readonly overlay = new Map<string, Uint8Array>();
  readonly libraries: Libraries;
  readonly cache: BuildCache;
  readonly support: Support;
  readonly runner: Runner;
  /** Changes with libc, the compiler, the list of libraries, and this package's own code. */
  readonly identity: string;

  constructor({ cwd = '.', sources = {}, libraries, cacheDir = defaultCacheDir(), warm }: ContextOptions) {
    // Node cannot give the current folder's name if that is not UTF-8.
    this.cwd = resolve(cwd).includes('\uFFFD') ? cwd : resolve(cwd);
    for (const [path, text] of Object.entries(sources)) this.overlay.set(resolve(this.cwd, path), Buffer.from(text));
    this.libraries = new Libraries(libraries);
    this.cache = new BuildCache(cacheDir);
    this.support = new Support();
    const code = fingerprint(JSON.stringify([ownCode(), LLVM_RELEASE]));
    this.runner = new Runner(cacheDir, warm && warmOptions(code, cacheDir, warm));
    this.identity = fingerprint(
      JSON.stringify([code, this.support.identity, this.libraries.names(), this.libraries.headers()]),
    );
  }

  /** Runs clang on one file that includes no source. The result depends on nothing of ours, so it outlasts upgrades. */
  generate(
    flags: readonly string[],
    input: Uint8Array,
    data: Readonly<Record<string, Uint8Array>> = {},
  ): Promise<Artifact> {
    const files: Files = { '/unit': input, ...data };
    const inputs = [LLVM_RELEASE, flags, Object.entries(files).map(([path, bytes]) => [path, fingerprint(bytes)])];
    return this.cache.remember(inputs, async () => {
      const { status, messages, written } = await this.runner.run({
        tool: 'clang',
        args: [...flags, '/unit', '-o', OUTPUT],
        files,
      });
      if (status !== 0) throw new CompileError(messages);
      return { bytes: written.get(OUTPUT) as Uint8Array, diagnostics: messages };
    });
  }
}

/** A warm compiler loads its threads' code when it needs them, so it serves one installation. */
function warmOptions(code: string, cacheDir: string | false, use: 'join' | 'start'): WarmOptions {
  return { build: fingerprint(JSON.stringify([code, PACKAGE, process.version])), cacheDir, start: use === 'start' };
}

/** The version does not tell one checkout's build from another's. */
function ownCode(): string[] {
  const folder = join(PACKAGE, import.meta.url.endsWith('.ts') ? 'src' : 'dist');
  const names = readdirSync(folder, { recursive: folder.endsWith('src'), encoding: 'utf8' }).sort();
  return names
    .filter((name) => /(\.js|(?<!\.test|\.d)\.ts)$/.test(name))
    .map((name) => fingerprint(readFileSync(join(folder, name))));
}
