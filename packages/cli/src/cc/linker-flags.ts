import { kbad_usage } from '@undercroft/kcore';
import { CommandError } from '../command-error.js';
import { anyOf } from './flag-kinds.js';
import type { Request } from './request.js';

/** They concern shared libraries, ELF's layout, or an order of archives that never matters here. */
const isHarmless = anyOf(String.raw`
  -E -O\d -[()] -B(static|dynamic|symbolic(-functions)?) -static -(no-)?(export-dynamic|as-needed|gc-sections|relax|pie)
  -(start|end)-group -(push|pop)-state -no-undefined -(no-)?allow-shlib-undefined -(sort|warn)-common -fatal-warnings
  -(hash-style|build-id|compress-debug-sections|icf)(=.+)? -(en|dis)able-new-dtags -eh-frame-hdr -[xX] -discard-\w+
  -no-copy-dt-needed-entries -no-warn-[\w-]+ -(rpath(-link)?|R|soname|h|version-script|dynamic-list|exclude-libs)=.*
  -z=((no)?(relro|execstack|separate-code|text)|now|lazy|defs|origin|nodelete|pack-relative-relocs|max-page-size=.+)
`);

const takesValue = anyOf(
  '-(rpath(-link)?|R|soname|h|version-script|dynamic-list|exclude-libs|z|wrap|u|undefined|Map|l|L)',
);

/** Takes what `-Wl,` and `-Xlinker` pass on. A flag's value may come in the next of them. */
export class LinkerFlags {
  private waiting: string | undefined;

  constructor(private readonly request: Request) {}

  add(word: string): void {
    const flag = this.waiting;
    this.waiting = undefined;
    if (flag !== undefined) this.apply(`${flag}=${word}`, `${flag},${word}`);
    else if (takesValue(word.replace(/^--/, '-'))) this.waiting = word;
    else if (word !== '') this.apply(word.replace(/^-([lLz])(?!=)/, '-$1='), word);
  }

  finish(): void {
    if (this.waiting !== undefined) throw new CommandError(kbad_usage, `'-Wl,${this.waiting}' needs a value`);
  }

  private apply(written: string, asTyped: string): void {
    const { request } = this;
    const flag = written.replace(/^--/, '-');
    const [, name, value] = /^([^=]*)=?(.*)/s.exec(flag) as string[];
    if (!flag.startsWith('-')) request.add(flag);
    else if (name === '-l') request.add(value, true);
    else if (name === '-L') request.libraryDirs.push(value);
    else if (name === '-wrap') request.link.wrapped.push(value);
    else if (name === '-u' || name === '-undefined') request.link.required.push(value);
    else if (name === '-Map') request.mapFile = value;
    else if (/^-(no-)?whole-archive$/.test(flag)) request.whole = flag === '-whole-archive';
    else if (/^-(s|S|strip-(all|debug))$/.test(flag)) request.link.strip = true;
    else if (/^-(allow-multiple-definition|z=muldefs)$/.test(flag)) request.link.allowDuplicates = true;
    else if (!isHarmless(flag)) throw new CommandError(kbad_usage, `the linker cannot take '-Wl,${asTyped}'`);
  }
}
