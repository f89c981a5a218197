import type { Plugin } from '@undercroft/platform-x86';
import type { AbiTable } from '@undercroft/platform-x86/abi';

/** Whether a value that a module exports is a plugin. */
export function isPlugin(value: unknown): value is Plugin {
  const { name, setup } = (value ?? {}) as Partial<Plugin>;
  return typeof name === 'string' && typeof setup === 'function';
}

/** Whether it is a plugin's C face. */
export function isTable(value: unknown): value is AbiTable {
  const { plugin, headers } = (value ?? {}) as Partial<AbiTable>;
  return isPlugin(plugin) && typeof headers === 'object';
}
