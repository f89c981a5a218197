// The program from kcli's manual. Try `--help`, or `-az --password=secret ada 36`.
import { kcli, Kcli_opt, Kcli_param } from '@undercroft/kcli';
import { kbad_io, kbad_ok, kcore, type kenv, kokay, type stat } from '@undercroft/kcore';

export function entry(env: kenv): stat {
  const cli = env.platform.use(kcli);
  const set = {
    name: 'demo',
    version: '1.0',
    args: env.args,
    desc: 'shows what kcli makes of its command line',
    help: true,
    params: [
      Kcli_param('user', 'string', 'required', 'who is logging in'),
      Kcli_param('age', 'dec', 'optional', 'how old they are'),
    ],
    opts: [
      Kcli_opt('aardvark', 'a', 'flag', 'bring an aardvark'),
      Kcli_opt('zebra', 'z', 'flag', 'bring a zebra'),
      Kcli_opt('password', 'p', 'string', "the user's password"),
    ],
  };

  const parsed = cli.kcli_parse(set);
  if (!parsed.ok) return cli.kcli_report(set, parsed, env);

  const { user, age = 'unknown', aardvark, zebra, password = '' } = parsed.values;
  const summary = `${user}, age ${age}, aardvark ${aardvark}, zebra ${zebra}, password of ${password.length}\n`;
  return kokay(env.platform.use(kcore).kiosendall(env.std, summary)) ? kbad_ok : kbad_io;
}
