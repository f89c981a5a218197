import { readFileSync } from 'node:fs';
import { kcli_nearest, kcli_param_string, kcli_rule_required, type kcli_set } from '@undercroft/kcli';
import { kbad_ok, kbad_usage, kcore, type kenv, kstyle_bold, kstyle_dim, type stat } from '@undercroft/kcore';
import { CommandError } from '../command-error.js';
import { parseCommandLine } from '../command-line.js';
import { ownFile } from '../own-files.js';
import { print } from '../print.js';

/** One export, or one member of an exported type, as `scripts/build-reference.js` records it. */
interface Reference {
  readonly name: string;
  readonly owner?: string;
  readonly from: string;
  readonly signatures: readonly string[];
  readonly description: string;
  /** The prototype and its header, if C can call it. */
  readonly c?: string;
}

const SUGGESTIONS = 5;

const COMMAND_LINE = {
  desc: 'Prints the signature and description of a function, type or constant.',
  params: [{ name: 'name', kind: kcli_param_string, rule: kcli_rule_required, desc: 'such as strtok, or heap.alloc' }],
} as const satisfies kcli_set;

/** `undercroft doc`. */
export function entry(env: kenv): stat {
  const { name } = parseCommandLine(env, COMMAND_LINE).values;
  const core = env.platform.use(kcore);
  const all = JSON.parse(readFileSync(ownFile('reference.json'), 'utf8')) as Reference[];
  // Case is free in an owner's name, so that `heap.alloc` reads as it does in a program.
  const found = all.filter(
    (item) => item.name === name || (item.owner && qualified(item).toLowerCase() === name.toLowerCase()),
  );
  if (found.length === 0) throw notFound(name, all);
  const pages = found.map(({ owner, from, signatures, description, c }) =>
    [
      core.kiopaint(env.std, kstyle_dim, owner ? `${owner}, in ${from}` : from),
      ...signatures.map((signature) => core.kiopaint(env.std, kstyle_bold, signature)),
      ...(description ? [description.replace(/^/gm, '    ')] : []),
      ...(c ? [core.kiopaint(env.std, kstyle_dim, `    In C: ${c}`)] : []),
    ].join('\n'),
  );
  print(env, `${pages.join('\n\n')}\n`);
  return kbad_ok;
}

function qualified({ owner, name }: Reference): string {
  return owner ? `${owner}.${name}` : name;
}

function notFound(name: string, all: readonly Reference[]): CommandError {
  const names = new Set(all.map((item) => (name.includes('.') ? qualified(item) : item.name)));
  const wanted = name.toLowerCase();
  const containing = [...names].filter((other) => wanted !== '' && other.toLowerCase().includes(wanted));
  // A name that lacks only its library's prefix is the likeliest, so those that end in it come first.
  const hints = new Set(containing.filter((other) => other.toLowerCase().endsWith(wanted)));
  for (let next; hints.size < SUGGESTIONS && (next = kcli_nearest(name, names)); names.delete(next)) hints.add(next);
  const listed = [...new Set([...hints, ...containing])].slice(0, SUGGESTIONS).join(', ');
  return new CommandError(kbad_usage, `nothing is named '${name}'${listed ? `; did you mean ${listed}?` : ''}`);
}
