import { asText, checkOptions } from './arguments.js';
import { withCalls } from './files/plugin.js';
import { type BareHost, bareHost, type BareHostOptions } from './host/bare-host.js';
import { fileSystem } from './host/file-system.js';
import { checkFs, checkHostOptions } from './host/options.js';
import type { SyncFs } from './host/sync-fs.js';
import type { Host } from './plugins/contract.js';

/** Options of `defaultHost`. */
export interface DefaultHostOptions extends BareHostOptions {
  /** Files, from any object with Node's synchronous `fs` interface. Without it, calls on paths give `ENOSYS`. */
  readonly fs?: SyncFs;
  /** The folder of `fs` in which the program starts. The default is `/`. */
  readonly cwd?: string;
}

/** A host whose output can be read back. */
export interface DefaultHost extends BareHost, Pick<Host, 'files'> {}

/** A host that touches nothing outside: its standard streams are in memory. It runs in a browser. */
export function defaultHost(options: DefaultHostOptions = {}): DefaultHost {
  checkOptions(options, ['stdin', 'args', 'env', 'terminal', 'clock', 'system', 'fs', 'cwd']);
  checkHostOptions(options);
  const { fs, cwd = '/' } = options;
  asText(cwd, 'cwd');
  return { ...bareHost(options), files: fs && withCalls(fileSystem({ fs: checkFs(fs) }, { cwd })) };
}
