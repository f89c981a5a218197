import { asText, asUint, type Platform, SYS_ioctl, TIOCGWINSZ, winsize } from '@undercroft/platform-x86';
import type { kcond } from '../conditions/kcond.js';
import { kiocond_ok } from '../conditions/kio.js';
import { checkChannel, descriptorOf, type kiochan } from './channel.js';
import type { kstyle } from './styles.js';
import type { Transfers } from './transfer.js';

const DEFAULT_COLUMNS = 80;
/** The ANSI parameter of each attribute, from the lowest bit up. */
const ATTRIBUTES = [1, 2, 3, 4, 7];
const RESET = '\x1b[0m';

/** What the sending side of a channel can show. */
export interface kioterminal {
  /** Whether it is a terminal. */
  terminal: boolean;
  /** Whether it takes escape codes: it is a terminal, `NO_COLOR` is unset or empty, and `TERM` is not `dumb`. */
  styled: boolean;
  /** The terminal's width; failing that `COLUMNS`, or 80. */
  columns: number;
}

/** Styling that degrades to plain text. */
export interface Terminal {
  /** What the channel can show. */
  kioterm(chan: kiochan): kioterminal;
  /** Sets the style of what is sent from now on, until `kstyle_plain`. Where styles cannot show, it sends nothing. */
  kiostyle(chan: kiochan, style: kstyle): kcond;
  /** `text` as it should be sent to `chan` to appear in `style`: unchanged, where styles cannot show. */
  kiopaint(chan: kiochan, style: kstyle, text: string): string;
}

/** `text` between the escape codes for `style`, whatever will show it. */
export function kpaint(style: kstyle, text: string): string {
  style = asUint(style, 'style');
  return asText(text, 'text') === '' || style === 0 ? text : escapeFor(style) + text + RESET;
}

function escapeFor(style: kstyle): string {
  const colour = style >>> 8;
  const parameters = [0, ...ATTRIBUTES.filter((_, bit) => style & (1 << bit))];
  if (colour >= 30 && colour <= 37) parameters.push(colour);
  return `\x1b[${parameters.join(';')}m`;
}

export function createTerminal(platform: Platform, transfers: Transfers): Terminal {
  function kioterm(chan: kiochan): kioterminal {
    checkChannel(chan);
    const { NO_COLOR, TERM, COLUMNS = '' } = platform.host.env;
    return platform.scratch((scratch) => {
      const size = scratch.struct(winsize);
      const terminal = platform.syscall(SYS_ioctl, descriptorOf(chan.out), TIOCGWINSZ, size).error === 0;
      const width = winsize.get(platform.memory, size, 'ws_col');
      const fallback = /^[1-9]\d{0,3}$/.test(COLUMNS) ? Number(COLUMNS) : DEFAULT_COLUMNS;
      return { terminal, styled: terminal && !NO_COLOR && TERM !== 'dumb', columns: width || fallback };
    });
  }

  return {
    kioterm,
    kiostyle(chan, style) {
      const escape = escapeFor(asUint(style, 'style'));
      return kioterm(chan).styled ? transfers.kiosendall(chan, escape) : kiocond_ok;
    },
    kiopaint(chan, style, text) {
      const painted = kpaint(style, text);
      return kioterm(chan).styled ? painted : text;
    },
  };
}
