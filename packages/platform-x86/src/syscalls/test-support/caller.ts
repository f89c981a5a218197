import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createPlatform, errnoName, type Layout, type LayoutInput, type PlatformOptions } from '../../index.js';

type Argument = number | string;

/** A platform that ends with the test, and short ways to call into it. */
export function caller(options: PlatformOptions = {}) {
  const platform = createPlatform(options);
  const { memory, heap } = platform;
  onTestFinished(() => platform[Symbol.dispose]());

  /** Makes a call by name. Strings are passed by address, and a failure comes back as its errno's name. */
  function attempt(name: string, ...args: Argument[]): number | string {
    const { ret, error } = platform.scratch((scratch) =>
      platform.syscall(platform.syscalls.find(name)!.number, ...args.map((arg) => scratch.string(arg))),
    );
    return error === 0 ? ret : errnoName(error);
  }

  /** Makes a call that must succeed. */
  function call(name: string, ...args: Argument[]): number {
    const result = attempt(name, ...args);
    if (typeof result === 'string') throw new Error(`${name}(${args.join(', ')}) failed with ${result}`);
    return result;
  }

  function make<T>(layout: Layout<T>, value?: LayoutInput<T>): number {
    const ptr = heap.calloc(1, layout.size);
    if (value !== undefined) layout.write(memory, ptr, value);
    return ptr;
  }

  /** Makes a call whose last argument is a struct to fill. */
  function query<T>(layout: Layout<T>, name: string, ...args: Argument[]): T {
    const ptr = make(layout);
    call(name, ...args, ptr);
    return layout.read(memory, ptr);
  }

  function read(fd: number, size = 256): string {
    const ptr = heap.alloc(size);
    return memory.readString(ptr, call('read', fd, ptr, size));
  }

  const write = (fd: number, text: string) => attempt('write', fd, text, Buffer.byteLength(text));

  function pipe(): [number, number] {
    const ends = heap.alloc(8);
    call('pipe', ends);
    return [memory.getI32(ends), memory.getI32(ends + 4)];
  }

  return { platform, memory, heap, attempt, call, make, query, read, write, pipe };
}

export type Caller = ReturnType<typeof caller>;

/** A real, empty folder that is removed when the test ends. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'undercroft-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
