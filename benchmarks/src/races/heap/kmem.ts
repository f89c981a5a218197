// kmem's allocators, through the functions of its manual.
import { kmem } from '@undercroft/kmem';
import type { Contender } from '../race.js';
import { onPlatform } from './contenders.js';
import type { Script } from './scripts.js';

export const kmheapa = onPlatform('kmheapa', (platform) => {
  const k = platform.use(kmem);
  return { alloc: (size) => k.kmheapa(size).raw, free: (ptr) => k.kmheapf(ptr) };
});

/** For scripts that free the oldest block last: that releases them all. */
export const kmlina = onPlatform('kmlina', (platform) => {
  const k = platform.use(kmem);
  const mark = k.kmlini();
  return { alloc: (size) => k.kmlina(size).raw, free: (ptr) => ptr === mark && k.kmlinf(mark) };
});

export function kmpoola(cellSize: number): Contender<Script> {
  return onPlatform('kmpoola', (platform) => {
    const k = platform.use(kmem);
    const pool = k.kmpooli(cellSize, 0).raw;
    return { alloc: () => k.kmpoola(pool).raw, free: (ptr) => k.kmpoolf(pool, ptr) };
  });
}
