// Exports as they are at run time. A path is an export's name and then its members', with spaces between.

/** In a path, stands for what `platform.use` gives for the plugin before it. */
export const INSTALLED = '(installed)';

export const isPlugin = (value) => typeof value?.setup === 'function' && typeof value.name === 'string';

/** Gives a function that installs a plugin on a new platform. `load` imports an entry point. */
export async function installer(load) {
  const { createPlatform } = await load('@undercroft/platform-x86');
  return (plugin) => createPlatform().use(plugin);
}

/** A constant's value, after `=`; of anything else, only whether it can be called. */
export function describeValue(value, isConstant) {
  if (typeof value === 'function') return 'function';
  if (!isConstant || Object(value) === value) return 'present';
  return `= ${typeof value === 'string' ? JSON.stringify(value) : value}${typeof value === 'bigint' ? 'n' : ''}`;
}

/** How `module` departs from the recorded `values`, a line for each. */
export function valueBreaks(values, module, install) {
  const found = new Map([['', module]]);
  return Object.entries(values).flatMap(([path, was]) => {
    const names = path.split(' ');
    const [name, parent] = [names.at(-1), found.get(names.slice(0, -1).join(' '))];
    // The parent's loss has been reported.
    if (parent === undefined) return [];
    if (name !== INSTALLED && !(name in Object(parent))) return `${path}: is gone`;
    const value = name === INSTALLED ? install(parent) : parent[name];
    found.set(path, value ?? null);
    const now = describeValue(value, true);
    return was === 'present' || was === now ? [] : `${path}: was ${was}, is ${now}`;
  });
}
