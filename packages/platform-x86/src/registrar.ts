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

/** An entry in a registry, with the plugin that made it. */
export interface Claim<Value> {
  readonly value: Value;
  readonly owner: string | undefined;
}

/** Every registration passes through here, so that those of a setup that fails can all be taken back. */
export class Registrar {
  /** The plugins whose setup is running, outermost first. */
  readonly underWay: string[] = [];
  private undos: (() => void)[] | undefined = undefined;

  /** Runs a plugin's setup. If that throws, its registrations are undone, the newest first. */
  during<Result>(plugin: string, setUp: () => Result): Result {
    const outer = this.undos;
    const undos: (() => void)[] = (this.undos = []);
    this.underWay.push(plugin);
    try {
      return setUp();
    } catch (error) {
      for (const undo of undos.reverse()) undo();
      throw error;
    } finally {
      this.underWay.pop();
      this.undos = outer;
    }
  }

  /** Notes how to take back a registration that has just been made, and returns that function. */
  undoWith(undo: () => void): () => void {
    this.undos?.push(undo);
    return undo;
  }

  /** Throws if `key` is taken. `what` describes the key in the error. */
  checkFree<Key>(registry: Map<Key, Claim<unknown>>, key: Key, what: string): void {
    const holder = registry.get(key);
    if (!holder) return;
    const problem = `cannot register ${what}: ${holder.owner ? `plugin '${holder.owner}'` : 'the platform'} has it`;
    throw this.undos ? new PluginError(this.underWay.at(-1) as string, problem) : new Error(problem);
  }

  /** Adds an entry to a registry, unless `key` is taken. */
  claim<Key, Value>(registry: Map<Key, Claim<Value>>, key: Key, value: Value, what: string): void {
    this.checkFree(registry, key, what);
    registry.set(key, { value, owner: this.underWay.at(-1) });
    this.undoWith(() => registry.delete(key));
  }
}
