// Turning LLVM's 75 MB of WebAssembly into good machine code costs more than most builds do. Node has no API to keep
// that code, but V8 has two intrinsics. Where they are missing or refuse a file, the code is made again.
import { createHash } from 'node:crypto';
import { closeSync, fstatSync, futimesSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { cachedDataVersionTag, setFlagsFromString } from 'node:v8';
import { runInThisContext } from 'node:vm';
import { crc32 } from 'node:zlib';
import { writeCacheFile } from '../cache-file.js';
import { bundledFile, LLVM_RELEASE } from './bundle.js';

/** The major versions of V8 on which the intrinsics are tested: those of Node 20 to 24. */
const TESTED_V8 = /^1[1-3]\./;

/** Saving takes a fraction of a second, so it waits for this much new work, and this much new code. */
const WORTH_SAVING = { milliseconds: 400, growth: 1.01 };

const CHECKSUM_BYTES = 4;

/** LLVM's module, with the machine code that earlier processes made for it. */
export class MachineCode {
  readonly module: WebAssembly.Module;
  private readonly dir: string | undefined;
  /** The path of a file that was absent or could not be used. */
  private refused: string | undefined;
  private savedAt: number;

  constructor(cacheDir: string | false) {
    const isKept = TESTED_V8.test(process.versions.v8) && process.env.UNDERCROFT_MACHINE_CODE !== '0';
    this.dir = isKept && cacheDir !== false ? cacheDir : undefined;
    const wasm = readFileSync(bundledFile('llvm.core.wasm'));
    this.module = withFlags(() => this.restore(wasm) ?? new WebAssembly.Module(wasm));
    this.savedAt = otherThreadsMilliseconds();
  }

  /** Keeps the machine code for later processes, if none was kept or there is much that is new. */
  save(): void {
    const { dir } = this;
    const isDue = this.refused !== undefined || otherThreadsMilliseconds() - this.savedAt >= WORTH_SAVING.milliseconds;
    if (dir === undefined || !isDue) return;
    const [path, saved] = withFlags(() => [pathIn(dir), intrinsic('%SerializeWasmModule(a)', this.module)] as const);
    if (
      saved instanceof ArrayBuffer &&
      (path === this.refused || saved.byteLength > sizeOf(path) * WORTH_SAVING.growth)
    ) {
      const code = new Uint8Array(saved);
      writeCacheFile(path, [checksum(code), code]);
    }
    this.refused = undefined;
    this.savedAt = otherThreadsMilliseconds();
  }

  private restore(wasm: Uint8Array): WebAssembly.Module | undefined {
    const path = this.dir === undefined ? undefined : pathIn(this.dir);
    const saved = path === undefined ? undefined : readSaved(path);
    const module = saved && intrinsic('%DeserializeWasmModule(a, b)', saved, wasm);
    if (module instanceof WebAssembly.Module) return module;
    this.refused = path;
    return undefined;
  }
}

/** V8 refuses code that another version made, or that was made under other flags or for another processor. */
function pathIn(dir: string): string {
  const inputs = [LLVM_RELEASE, process.versions.v8, process.arch, cachedDataVersionTag()];
  return join(dir, `machine-code-${createHash('sha256').update(JSON.stringify(inputs)).digest('hex')}`);
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}

/** This code runs outside any sandbox, so it must be whole, and written by nobody but the user. */
function readSaved(path: string): ArrayBuffer | undefined {
  let fd: number | undefined;
  try {
    fd = openSync(path, 'r');
    const { size, uid, mode } = fstatSync(fd);
    if (process.getuid && (uid !== process.getuid() || mode & 0o022)) return undefined;
    const [expected, code] = [Buffer.alloc(CHECKSUM_BYTES), Buffer.allocUnsafeSlow(size - CHECKSUM_BYTES)];
    readSync(fd, expected);
    readSync(fd, code);
    futimesSync(fd, new Date(), new Date());
    return checksum(code).equals(expected) ? code.buffer : undefined;
  } catch {
    return undefined;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

function checksum(code: Uint8Array): Buffer {
  return Buffer.from(Uint32Array.of(crc32(code)).buffer);
}

/** Evaluates a call of one of V8's intrinsics, or gives nothing. */
function intrinsic(call: string, ...args: unknown[]): unknown {
  try {
    return (runInThisContext(`(a, b) => ${call}`) as (...args: unknown[]) => unknown)(...args);
  } catch {
    return undefined;
  }
}

/** V8's flags belong to the whole process, so they are on for no longer than they must be. */
function withFlags<Result>(work: () => Result): Result {
  const names = ['allow-natives-syntax', 'wasm-lazy-validation'].filter(
    (name) => !process.execArgv.includes(`--${name}`),
  );
  for (const name of names) setFlagsFromString(`--${name}`);
  try {
    return work();
  } finally {
    for (const name of names) setFlagsFromString(`--no-${name}`);
  }
}

/** The CPU time of the process's other threads, on which V8 optimises. Where Linux does not tell, it is a guess. */
function otherThreadsMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  const total = (user + system) / 1000;
  try {
    return total - parseInt(readFileSync('/proc/thread-self/schedstat', 'latin1')) / 1e6;
  } catch {
    return total / 4;
  }
}
