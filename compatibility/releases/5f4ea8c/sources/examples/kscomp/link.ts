// The kscomp example of kstr's manual: an HTML link, composed in a fixed buffer.
import { kbad_data, kbad_io, kbad_ok, kbad_usage, kcore, type kenv, kokay, type stat } from '@undercroft/kcore';
import { Kmsz } from '@undercroft/kmem';
import { ksalloc_static, type ksbuf, kstr } from '@undercroft/kstr';

/** A user's text must stay text in the page. */
function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Prints a link to the first argument, with the second as its text. */
export function entry(e: kenv): stat {
  const k = e.platform.use(kcore);
  const s = e.platform.use(kstr);
  if (e.argc !== 3) {
    k.kiosendall(e.err, 'usage: link ADDRESS TEXT\n');
    return kbad_usage;
  }

  using scratch = e.platform.scratch();
  const [src, text] = e.args.slice(1).map((arg) => scratch.string(escapeHtml(arg)));
  const buf: Partial<ksbuf> = { size: 512, buf: scratch.alloc(512), strat: ksalloc_static };
  const chain = [s.Kstr('<a href="'), { size: 0, ptr: src }, s.Kstr('">'), s.ksref(text), s.Kstr('</a>\n')];
  const html = s.kscomp(Kmsz(chain), chain, buf);

  if (html === 0) {
    k.kiosendall(e.err, `link: ${k.kcondmessage(buf.cond ?? 0)}\n`);
    return kbad_data;
  }
  return kokay(k.kiosendall(e.std, html)) ? kbad_ok : kbad_io;
}
