// Turning LLVM's 75 MB of WebAssembly into good machine code costs more than most builds do. Node has no API to keep
// that code, but V8 has two intrinsics. Where they are missing or refuse a file, the code is made again.
import { createHash } from 'node:crypto';
import { closeSync, fstatSync, futimesSync, openSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInThisContext } from 'node:vm';
import * as zlib from 'node:zlib';
import { writeCacheFile } from '../cache-file.js';
import { bundledFile, LLVM_RELEASE } from './bundle.js';

/** The major versions of V8 on which the intrinsics are tested: those of Node 20 to 24. */
const TESTED_V8 = /^1[1-3]\./;

/** V8 optimises a function when it has run this many bytes of code. */
const TIERING_BUDGET = { usual: 1_800_000, eager: 1000 };

/** Saving takes a fraction of a second, so it waits for this much new work, and this much new code. */
const WORTH_SAVING = { milliseconds: 400, growth: 1.01 };

const CHECKSUM_BYTES = 4;

/** LLVM's module, with the machine code that earlier processes made for it. */
export class MachineCode {
  readonly module: WebAssembly.Module;
  private readonly path: string | undefined;
  private savedBytes = 0;
  private savedAt: number;

  constructor(cacheDir: string | false) {
    const isKept = cacheDir !== false && TESTED_V8.test(process.versions.v8);
    this.path = isKept && process.env.UNDERCROFT_MACHINE_CODE !== '0' ? join(cacheDir, fileName()) : undefined;
    const wasm = readFileSync(bundledFile('llvm.core.wasm'));
    const saved = this.path === undefined ? undefined : readSaved(this.path);
    const restored = saved && intrinsic('%DeserializeWasmModule(a, b)', saved, wasm);
    this.savedBytes = saved && restored ? saved.byteLength : 0;
    this.module =
      restored instanceof WebAssembly.Module
        ? restored
        : withFlags(['wasm-lazy-validation'], () => new WebAssembly.Module(wasm));
    this.savedAt = otherThreadsMilliseconds();
  }

  /** Keeps the machine code for later processes, if there is much that is new. */
  save(): void {
    if (this.path === undefined || otherThreadsMilliseconds() - this.savedAt < WORTH_SAVING.milliseconds) return;
    this.savedAt = otherThreadsMilliseconds();
    const saved = intrinsic('%SerializeWasmModule(a)', this.module);
    if (!(saved instanceof ArrayBuffer) || saved.byteLength < this.savedBytes * WORTH_SAVING.growth) return;
    const code = new Uint8Array(saved);
    writeCacheFile(this.path, [checksum(code), code]);
    this.savedBytes = code.length;
  }
}

/** V8 refuses code that was made under other flags, so each set of them has its own file. */
function fileName(): string {
  const flags = [...process.execArgv, ...(process.env.NODE_OPTIONS ?? '').split(' ')];
  const ofV8 = flags.filter((flag) => /^--(no-)?(wasm|liftoff|stack|max|expose|harmony|jit)/.test(flag));
  const inputs = [LLVM_RELEASE, process.versions.v8, process.arch, ofV8];
  return `machine-code-${createHash('sha256').update(JSON.stringify(inputs)).digest('hex')}`;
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
  return Buffer.from(Uint32Array.of(zlib.crc32(code)).buffer);
}

/**
 * Evaluates a call of one of V8's intrinsics, or gives nothing. A module that it restores optimises whatever runs,
 * since only optimised code can be saved.
 */
function intrinsic(call: string, ...args: unknown[]): unknown {
  setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET.eager}`);
  try {
    return withFlags(['allow-natives-syntax', 'wasm-lazy-validation'], () =>
      (runInThisContext(`(a, b) => ${call}`) as (...args: unknown[]) => unknown)(...args),
    );
  } catch {
    return undefined;
  } finally {
    setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET.usual}`);
  }
}

/** V8's flags belong to the whole process, so they are on for no longer than they must be. */
function withFlags<Result>(names: readonly string[], work: () => Result): Result {
  const changed = names.filter((name) => !process.execArgv.includes(`--${name}`));
  for (const name of changed) setFlagsFromString(`--${name}`);
  try {
    return work();
  } finally {
    for (const name of changed) setFlagsFromString(`--no-${name}`);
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
