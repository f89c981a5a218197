import { wrongType } from '../arguments.js';
import type { Plugin } from './contract.js';

/** Makes a plugin, inferring the types of its API and options from `setup`. */
export function definePlugin<Api, Options = never>(plugin: Plugin<Api, Options>): Plugin<Api, Options> {
  if (typeof plugin?.name !== 'string' || plugin.name === '') throw new TypeError('a plugin needs a name');
  if (typeof plugin.setup !== 'function') throw new TypeError(`plugin '${plugin.name}' needs a setup function`);
  if (!Array.isArray(plugin.requires ?? [])) throw wrongType('requires', 'an array of plugins', plugin.requires);
  return plugin;
}
