import { O_APPEND, O_CREAT, O_EXCL, O_RDONLY, O_RDWR, O_TRUNC, O_WRONLY } from '../core.js';

/** What the mode string of `fopen` asks for. */
export interface StreamMode {
  readonly readable: boolean;
  readonly writable: boolean;
  readonly append: boolean;
  readonly openFlags: number;
}

/** Reads a mode such as `r`, `wb` or `a+`; `undefined` if it is none. */
export function parseMode(mode: string): StreamMode | undefined {
  if (!/^[rwa][+btxe]*$/.test(mode)) return undefined;
  const readable = mode[0] === 'r' || mode.includes('+');
  const writable = mode[0] !== 'r' || mode.includes('+');
  const append = mode[0] === 'a';
  const access = readable && writable ? O_RDWR : writable ? O_WRONLY : O_RDONLY;
  const creation = O_CREAT | (append ? O_APPEND : O_TRUNC) | (mode.includes('x') ? O_EXCL : 0);
  return { readable, writable, append, openFlags: mode[0] === 'r' ? access : access | creation };
}
