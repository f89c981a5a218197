import { kcli, kcli_opt_flag, type kcli_set, type kcli_success, type kcli_values } from '@undercroft/kcli';
import { kcore, type kenv } from '@undercroft/kcore';
import { manifest } from './own-files.js';

/** Parses a command's arguments. For `--help`, `--version` or a mistake it prints what is due, and stops the program. */
export function parseCommandLine<const S extends kcli_set>(env: kenv, set: S): kcli_success<kcli_values<S>> {
  const cli = env.platform.use(kcli);
  const whole: S = { name: env.args[0], version: manifest().version, help: true, args: env.args, ...set };
  const parsed = cli.kcli_parse(whole);
  return parsed.ok ? parsed : env.platform.use(kcore).kstop(cli.kcli_report(whole, parsed, env));
}

/** The first of these options that was given, as a user writes it. */
export function firstGiven(
  options: readonly { id?: string; name: string; kind: number }[],
  values: Readonly<Record<string, unknown>>,
): string | undefined {
  const given = options.find(({ name, kind }) => {
    const value = values[name];
    return Array.isArray(value) ? value.length > 0 : value !== (kind === kcli_opt_flag ? 0 : undefined);
  });
  return given && (given.id ? `-${given.id}` : `--${given.name}`);
}
