import { bareHost, type BareHostOptions, type DefaultHost } from './bare-host.js';
import { fileSystem } from './file-system.js';
import type { SyncFs } from './sync-fs.js';

/** Options of `defaultHost`. */
export interface DefaultHostOptions extends BareHostOptions {
  /** Files, from any object with Node's synchronous `fs` interface. Without it, calls on paths give `ENOSYS`. */
  readonly fs?: SyncFs;
  /** The folder of `fs` in which the program starts. The default is `/`. */
  readonly cwd?: string;
}

/** A host that touches nothing outside: its standard streams are in memory. It runs in a browser. */
export function defaultHost(options: DefaultHostOptions = {}): DefaultHost {
  const { fs, cwd = '/' } = options;
  return { ...bareHost(options), files: fs && fileSystem(fs, { cwd }) };
}
