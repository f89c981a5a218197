// `uname` for Lilium, with libk to start it and to read its options. Try `-a`, or `--help`.
import { kcli, Kcli_opt } from '@undercroft/kcli';
import { kbad_io, kbad_ok, kcore, type kenv, kokay, type stat } from '@undercroft/kcore';
import { systemInfo } from './system-info.js';

/** In the order in which they are printed. */
const FIELDS = [
  Kcli_opt('kernel', 's', 'flag', 'the specification that the kernel follows (the default)'),
  Kcli_opt('node', 'n', 'flag', "the machine's name"),
  Kcli_opt('release', 'r', 'flag', "the kernel's version"),
  Kcli_opt('vendor', 'v', 'flag', 'who made the kernel'),
  Kcli_opt('machine', 'm', 'flag', 'the architecture'),
  Kcli_opt('system', 'o', 'flag', 'the operating system and its version'),
];

export function entry(env: kenv): stat {
  const cli = env.platform.use(kcli);
  const set = {
    name: 'uname',
    version: '1.0',
    args: env.args,
    desc: 'prints what GetSystemInfo knows of the system',
    help: true,
    opts: [Kcli_opt('all', 'a', 'flag', 'everything below'), ...FIELDS],
  };
  const parsed = cli.kcli_parse(set);
  if (!parsed.ok) return cli.kcli_report(set, parsed, env);

  const { values } = parsed;
  const info = systemInfo(env.platform);
  const chosen = FIELDS.filter(({ name }) => values.all || values[name]).map(({ name }) => info[name]);
  const line = `${chosen.length > 0 ? chosen.join(' ') : info.kernel}\n`;
  return kokay(env.platform.use(kcore).kiosendall(env.std, line)) ? kbad_ok : kbad_io;
}
