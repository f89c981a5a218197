import { type Declaration, enumeration } from '@undercroft/platform-x86/abi';

/**
 * An `enum` of the numbers in `module` whose names begin with `name` and an underscore, as libk's members do.
 * @deprecated Only libk's own packages need it. Use the platform's `enumeration`.
 */
export function enumOf(name: string, module: object): Declaration {
  const members = Object.entries(module as Record<string, number>).filter(([member]) => member.startsWith(`${name}_`));
  return enumeration(name, Object.fromEntries(members.sort(([, a], [, b]) => a - b)));
}
