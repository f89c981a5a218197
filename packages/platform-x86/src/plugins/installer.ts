import type { Platform } from '../platform.js';
import { type Plugin, PluginError } from './plugin.js';

interface Installation {
  readonly plugin: Plugin;
  readonly options: unknown;
  /** Takes back what the plugin has registered, should its setup throw. */
  readonly undo: (() => void)[];
  api?: unknown;
}

/** Installs each plugin once, and knows whose setup is running. */
export class Installer {
  private readonly installed = new Map<string, Installation>();
  private readonly underWay: Installation[] = [];

  /** `onInstalled` sees each new API before its users do. */
  constructor(private readonly onInstalled: (api: unknown) => void) {}

  use<Api, Options>(platform: Platform, plugin: Plugin<Api, Options>, options?: Options): Api {
    if (typeof plugin?.setup !== 'function') throw new TypeError('use() takes a plugin made by definePlugin()');
    const { name } = plugin;
    const earlier = this.installed.get(name) ?? this.underWay.find((other) => other.plugin.name === name);
    if (!earlier) return this.install(platform, plugin, options);
    if (earlier.plugin !== plugin) throw new PluginError(name, 'has the name of another plugin on this platform');
    if (this.underWay.includes(earlier)) {
      const cycle = this.underWay.slice(this.underWay.indexOf(earlier)).map((other) => other.plugin.name);
      throw new PluginError(name, `requires itself: ${[...cycle, name].join(' → ')}`);
    }
    if (options !== undefined && !sameOptions(options, earlier.options)) {
      throw new PluginError(name, 'is already installed with other options; pass them to its first use()');
    }
    return earlier.api as Api;
  }

  /** Adds an entry to a registry, unless `key` is taken. `what` describes the key in the error. */
  claim<Key, Value>(registry: Map<Key, Claim<Value>>, key: Key, value: Value, what: string): void {
    const current = this.underWay.at(-1);
    const holder = registry.get(key);
    if (holder) {
      const problem = `cannot register ${what}: ${holder.owner ? `plugin '${holder.owner}'` : 'the platform'} has it`;
      throw current ? new PluginError(current.plugin.name, problem) : new Error(problem);
    }
    registry.set(key, { value, owner: current?.plugin.name });
    current?.undo.push(() => registry.delete(key));
  }

  private install<Api, Options>(platform: Platform, plugin: Plugin<Api, Options>, options?: Options): Api {
    const installation: Installation = { plugin, options, undo: [] };
    this.underWay.push(installation);
    try {
      for (const required of plugin.requires ?? []) this.use(platform, required);
      const api = plugin.setup(platform, options);
      this.onInstalled(api);
      installation.api = api;
      this.installed.set(plugin.name, installation);
      return api;
    } catch (error) {
      for (const undo of installation.undo) undo();
      if (error instanceof PluginError) throw error;
      const reason = error instanceof Error ? error.message : String(error);
      throw new PluginError(plugin.name, `failed to set up: ${reason}`, { cause: error });
    } finally {
      this.underWay.pop();
    }
  }
}

/** An entry in a registry, with the plugin that made it. */
export interface Claim<Value> {
  readonly value: Value;
  readonly owner: string | undefined;
}

function sameOptions(a: unknown, b: unknown): boolean {
  const [first, second] = [a ?? {}, b ?? {}] as Record<string, unknown>[];
  if (typeof first !== 'object') return first === second;
  return Object.keys({ ...first, ...second }).every((key) => first[key] === second[key]);
}
