import { kcli_opt_accumulate, kcli_opt_flag, kcli_opt_int } from './kinds.js';
import type { kcli_opt, kcli_set } from './set.js';

const DASH = 0x2d;
const UNDERSCORE = 0x5f;

/** Whether an option of this kind stands alone, with no value. */
export function isSwitch(kind: number): boolean {
  return kind >= kcli_opt_flag && kind <= kcli_opt_accumulate;
}

/** Whether this is the `int` kind with a base that can be used. */
export function isIntWithBase(kind: number): boolean {
  return kind >= (kcli_opt_int | 2) && kind <= (kcli_opt_int | 36);
}

/** An option's short form, or '' for none. */
export function idOf({ id }: kcli_opt): string {
  return !id || id === '\0' ? '' : id;
}

/** An option as a user would type it. */
export function spell(opt: kcli_opt): string {
  return opt.name ? `--${opt.name}` : `-${idOf(opt)}`;
}

/** Whether `text` has `name` from `start` to `end`, with `-` and `_` alike. */
export function matchesName(name: string, text: string, start = 0, end = text.length): boolean {
  if (name.length !== end - start) return false;
  for (let i = 0; i < name.length; i++) {
    const a = name.charCodeAt(i);
    const b = text.charCodeAt(start + i);
    if (a !== b && !(a === DASH && b === UNDERSCORE) && !(a === UNDERSCORE && b === DASH)) return false;
  }
  return true;
}

/** The argument vector, under either of its names. */
export function argsOf(set: kcli_set): readonly string[] {
  const args = set.args ?? set.argv ?? [];
  return set.argc === undefined ? args : args.slice(0, set.argc);
}

/** The set's name, or else the last part of the path in its first argument. */
export function programName(set: kcli_set): string {
  return set.name || argsOf(set)[0]?.split(/[/\\]/).pop() || 'program';
}

/** The options that `help` adds, less what the set has claimed for itself. */
export function builtInOptions({ help, version, opts = [] }: kcli_set): kcli_opt[] {
  if (!help) return [];
  const live = opts.filter((opt) => opt.kind);
  const id = live.some((opt) => opt.id === 'h') ? null : 'h';
  const added: kcli_opt[] = [{ id, name: 'help', kind: kcli_opt_flag, desc: 'show this help' }];
  if (version) added.push({ name: 'version', kind: kcli_opt_flag, desc: 'show the version' });
  return added.filter(({ name }) => !live.some((opt) => opt.name === name));
}
