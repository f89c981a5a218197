import { asCallback, checkOptions } from '../arguments.js';
import { PluginError, type Registrar } from '../registrar.js';
import type { Installation, Platform, Plugin } from './contract.js';
import { isAtLeast, VERSION } from './version.js';

interface Installed {
  readonly plugin: Plugin;
  readonly api: unknown;
  readonly options: unknown;
  requiredBy: string | undefined;
}

/** Installs each plugin once. */
export class Installer {
  private readonly installed = new Map<string, Installed>();
  private readonly listeners = new Set<{ listener: (installation: Installation) => void }>();

  /** `prepare` sees each new API before anyone else does. */
  constructor(
    private readonly registrar: Registrar,
    private readonly prepare: (api: unknown) => void,
  ) {}

  use<Api, Options>(platform: Platform, plugin: Plugin<Api, Options>, options?: Options): Api {
    if (typeof plugin?.setup !== 'function') throw new TypeError('use() takes a plugin made by definePlugin()');
    const { name } = plugin;
    if (options !== undefined && plugin.optionNames) checkOptions(options, plugin.optionNames, `${name}'s options`);
    const { underWay } = this.registrar;
    const earlier = this.installed.get(name);
    if (!earlier) {
      const circle = underWay.includes(name) && [...underWay.slice(underWay.indexOf(name)), name];
      if (circle) throw new PluginError(name, `requires itself: ${circle.join(' → ')}`);
      const api = this.setUp(platform, plugin, options);
      this.record({ plugin, api, options, requiredBy: underWay.at(-1) });
      return api;
    }
    if (earlier.plugin !== plugin) throw new PluginError(name, 'has the name of another plugin on this platform');
    if (options !== undefined && !sameOptions(options, earlier.options)) {
      throw new PluginError(name, 'is already installed with other options; pass them to its first use()');
    }
    if (earlier.requiredBy && underWay.length === 0) this.record({ ...earlier, requiredBy: undefined });
    return earlier.api as Api;
  }

  onInstall(listener: (installation: Installation) => void): () => void {
    const entry = { listener: asCallback(listener, 'listener') };
    this.listeners.add(entry);
    return this.registrar.undoWith(() => void this.listeners.delete(entry));
  }

  private setUp<Api, Options>(platform: Platform, plugin: Plugin<Api, Options>, options?: Options): Api {
    const { name, platformVersion } = plugin;
    try {
      if (platformVersion !== undefined && !isAtLeast(platformVersion)) {
        throw new PluginError(name, `needs platform-x86 ${platformVersion} or later, and this is ${VERSION}`);
      }
      return this.registrar.during(name, () => {
        for (const required of plugin.requires ?? []) this.use(platform, required);
        const api = plugin.setup(platform, options);
        this.prepare(api);
        return api;
      });
    } catch (error) {
      if (error instanceof PluginError) throw error;
      const reason = error instanceof Error ? error.message : String(error);
      throw new PluginError(name, `failed to set up: ${reason}`, { cause: error });
    }
  }

  private record(installed: Installed): void {
    const { plugin, api, requiredBy } = installed;
    this.installed.set(plugin.name, installed);
    for (const { listener } of [...this.listeners]) listener({ plugin, api, requiredBy });
  }
}

function sameOptions(a: unknown, b: unknown): boolean {
  const [first, second] = [a ?? {}, b ?? {}] as Record<string, unknown>[];
  if (typeof first !== 'object') return first === second;
  return Object.keys({ ...first, ...second }).every((key) => first[key] === second[key]);
}
