import {
  kbad_io,
  kbad_ok,
  kbad_software,
  kbad_usage,
  kcli_cond_bad_set,
  kcli_cond_help,
  kcli_cond_version,
  kcliConditions,
  type kcond,
  kcore,
  type kenv,
  type kiochan,
  kokay,
  type stat,
} from '@undercroft/kcore';
import { asNumber, asText, definePlugin, wrongType } from '@undercroft/platform-x86';
import { checkTypes } from './check-types.js';
import { programName } from './entries.js';
import { kcli_parse } from './parse.js';
import { decodeFile, readFile } from './read-file.js';
import type { kcli_failure, kcli_result, kcli_set } from './set.js';
import { kcli_usage_text, titleOf } from './usage.js';

/** The functions of kcli. */
export interface Kcli {
  /** Parses the set's `args`, and returns the values with types inferred from the set. */
  kcli_parse<const S extends kcli_set>(set: S): kcli_result<S>;
  /** Sends the set's usage text to a channel, wrapped to its terminal. */
  kcli_usage(set: kcli_set, chan: kiochan): kcond;
  /** Prints the help, the version or the error that ended a parse, and returns the status to exit with. Our addition. */
  kcli_report(set: kcli_set, failure: kcli_failure, env: Pick<kenv, 'std' | 'err'>): stat;
  /** A file's text, or standard input's for `null`. Make it a set's `read` to accept `@file`. Our addition. */
  readonly kcli_read: (path: string | null) => string;
}

/** libk's command-line parser, with the parts that print and read. */
export const kcli = /* @__PURE__ */ definePlugin({
  name: 'kcli',
  requires: [kcore],
  optionNames: [],
  setup(platform): Kcli {
    const core = platform.use(kcore);
    platform.conditions.register(kcliConditions);

    function kcli_usage(set: kcli_set, chan: kiochan): kcond {
      return core.kiosendall(chan, kcli_usage_text(set, core.kioterm(chan).columns));
    }

    return {
      kcli_parse,
      kcli_usage,
      kcli_report(set, failure, env) {
        checkTypes(set);
        if (typeof env !== 'object' || env === null) throw wrongType('env', 'a kenv', env);
        const { std, err } = env;
        const [cond, error] = [asNumber(failure?.cond, 'failure.cond'), asText(failure.error, 'failure.error')];
        if (cond === kcli_cond_help || cond === kcli_cond_version) {
          const sent = cond === kcli_cond_help ? kcli_usage(set, std) : core.kiosendall(std, `${titleOf(set)}\n`);
          return kokay(sent) ? kbad_ok : kbad_io;
        }
        const hint = set.help && cond !== kcli_cond_bad_set && !error.endsWith('?') ? ' (see --help)' : '';
        core.kiosendall(err, `${programName(set)}: ${error}${hint}\n`);
        return cond === kcli_cond_bad_set ? kbad_software : kbad_usage;
      },
      kcli_read: (path) => decodeFile(readFile(platform, core, path === null ? null : asText(path, 'path'))),
    };
  },
});
