import type { Platform } from '../platform.js';

/** A library, or anything else that lives on a platform. `Api` is what `platform.use` returns. */
export interface Plugin<Api = unknown, Options = never> {
  /** Unique on a platform. */
  readonly name: string;
  /** Plugins to install first. `setup` reaches them with `platform.use`. */
  readonly requires?: readonly Plugin[];
  /** Runs once for each platform. All of the plugin's state is made here. */
  readonly setup: (platform: Platform, options?: Options) => Api;
}

/** Makes a plugin, inferring the types of its API and options from `setup`. */
export function definePlugin<Api, Options = never>(plugin: Plugin<Api, Options>): Plugin<Api, Options> {
  if (typeof plugin.name !== 'string' || plugin.name === '') throw new TypeError('a plugin needs a name');
  if (typeof plugin.setup !== 'function') throw new TypeError(`plugin '${plugin.name}' needs a setup function`);
  return plugin;
}

/** A plugin could not be installed. The platform stays usable, without what that plugin registered. */
export class PluginError extends Error {
  override readonly name = 'PluginError';

  constructor(
    /** The name of the plugin at fault. */
    readonly plugin: string,
    problem: string,
    options?: ErrorOptions,
  ) {
    super(`plugin '${plugin}' ${problem}`, options);
  }
}
