import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { MemPool } from '@thi.ng/malloc';
import { createPlatform, type Platform } from '@undercroft/platform-x86';
import { CACHE, HOME } from '../modules.js';
import { type Contender, MissingTool } from '../race.js';
import { WasiLibc } from '../wasi-libc.js';
import { type Blocks, type Player, replaceBuffers, replacing } from './replay.js';
import type { Script } from './scripts.js';

/** An allocator on a platform of its own. */
export function onPlatform(name: string, create: (platform: Platform) => Blocks, play = replacing): Contender<Script> {
  return {
    name,
    prepare(script) {
      const platform = createPlatform();
      return play(script, create(platform), platform.memory);
    },
  };
}

/** The platform's heap. */
export function ourHeap(play = replacing): Contender<Script> {
  return onPlatform('platform heap', ({ heap }) => heap, play);
}

/** The whole memory after two runs of `script`, and the heap's records, which are typed arrays outside it. */
export function ourFootprint(script: Script, play: Player): number {
  const before = arrayBufferBytes();
  const platform = createPlatform();
  const run = play(script, platform.heap, platform.memory);
  run();
  run();
  return arrayBufferBytes() - before - script.slots * 4 + platform.memory.size;
}

function arrayBufferBytes(): number {
  // The second collection waits for the first one's sweeping.
  globalThis.gc?.();
  globalThis.gc?.();
  return process.memoryUsage().arrayBuffers;
}

function playOnLibc(script: Script, play: Player, libc: WasiLibc): () => number {
  return play(script, { alloc: libc.c.malloc, free: libc.c.free, realloc: libc.c.realloc }, libc);
}

/** wasi-libc's allocator, called from JavaScript. */
export function dlmalloc(play = replacing): Contender<Script> {
  return { name: 'dlmalloc (wasi-libc)', prepare: (script) => playOnLibc(script, play, new WasiLibc()) };
}

/** The whole memory after two runs of `script`. */
export function dlmallocFootprint(script: Script, play: Player): number {
  const libc = new WasiLibc();
  const run = playOnLibc(script, play, libc);
  run();
  run();
  return libc.view().length;
}

/** `malloc` in a native C program: the system's, or that of a `library`. */
export function native(name: string, library?: string): Contender<Script> {
  return {
    name,
    prepare({ steps, slots }) {
      const program = join(CACHE, `replay-${library ?? 'libc'}`);
      const link = library ? ['-Wl,--no-as-needed', `-l${library}`] : [];
      const built = spawnSync('cc', ['-O2', '-fno-builtin', join(HOME, 'c/replay.c'), '-o', program, ...link]);
      if (built.status !== 0) throw new MissingTool(`it needs a C compiler${library ? ` and lib${library}` : ''}`);
      return () => {
        const { stdout } = spawnSync(program, [String(steps.length / 2), String(slots)], { input: steps });
        const [answer, ns] = stdout.toString().split(' ').map(parseFloat);
        return { answer, ns };
      };
    },
  };
}

export const thingMalloc: Contender<Script> = {
  name: '@thi.ng/malloc',
  prepare(script) {
    const pool = new MemPool({ size: 1024 * script.slots + 4096 });
    const bytes = new Uint8Array(pool.buf);
    return replacing(
      script,
      { alloc: (size) => pool.malloc(size), free: (ptr) => pool.free(ptr) },
      { getU8: (ptr) => bytes[ptr], setU8: (ptr, value) => void (bytes[ptr] = value) },
    );
  },
};

export const nodeBuffers: Contender<Script> = {
  name: 'Buffer.allocUnsafe',
  prepare({ steps, slots }) {
    const buffers = new Array<Buffer | null>(slots).fill(null);
    return () => replaceBuffers(steps, buffers);
  },
};
