// A zone that TZ spells out, such as `EST5EDT,M3.2.0,M11.1.0`. Nothing is an error: as in glibc, reading stops at
// the first part that is wrong, and the parts that are left count as empty or 0.
import { DAY, HOUR, type Period, summaryOf, withinDateRange, type Zone } from './zone.js';

/** When the clocks change in a year, as they show it just before. */
type Change = (year: number) => number;

const NAME = /^(?:([A-Za-z]{3,})|<([A-Za-z\d+-]{3,})>)/;
const CLOCK_TIME = /^([+-]?)(\d+)(?::(\d+)(?::(\d+))?)?/;
const DATE = /^(?:M(\d+)\.(\d+)\.(\d+)|(J?)(\d+))(?=$|[,/])/;

/** For summer time with no dates: those of the United States. */
const DEFAULT_DATES = ['M3.2.0', 'M11.1.0'];

const startOfMonth = (year: number, month: number): number => Date.UTC(year, month - 1) / 1000;
const newYear: Change = (year) => startOfMonth(year, 1);

/** The `week`th such weekday of a month. Week 5 is the last. */
function weekdayInMonth(month: number, week: number, weekday: number): Change | undefined {
  if (month < 1 || month > 12 || week < 1 || week > 5 || weekday > 6) return undefined;
  return (year) => {
    const first = startOfMonth(year, month);
    const day = first + (((weekday - new Date(first * 1000).getUTCDay() + 7) % 7) + (week - 1) * 7) * DAY;
    return day < startOfMonth(year, month + 1) ? day : day - 7 * DAY;
  };
}

/** `J60` is 1 March in every year. A plain number starts at 0, and counts 29 February. */
function dayInYear(day: number, isJulian: boolean): Change | undefined {
  if (day > 365 || (isJulian && day === 0)) return undefined;
  if (isJulian && day >= 60) return (year) => startOfMonth(year, 3) + (day - 60) * DAY;
  return (year) => newYear(year) + (isJulian ? day - 1 : day) * DAY;
}

/** Each method takes one part from the front of the text, if it is there. */
class Parts {
  constructor(public rest: string) {}

  name(): string | undefined {
    const match = this.take(NAME);
    return match && (match.at(1) ?? match[2]);
  }

  /** TZ counts to the west. */
  offset(): number | undefined {
    const west = this.clockTime([24, 59, 59]);
    return west === undefined ? undefined : -west;
  }

  change(defaultDate: string): Change | undefined {
    this.take(/^,/);
    this.rest ||= defaultDate;
    const match = this.take(DATE);
    if (!match) return undefined;
    const [month, week, weekday, , day] = match.slice(1).map(Number);
    const date = match[0].startsWith('M') ? weekdayInMonth(month, week, weekday) : dayInYear(day, match[4] === 'J');
    const time = (this.take(/^\//) && this.clockTime([Infinity, Infinity, Infinity])) ?? 2 * HOUR;
    return date && ((year) => date(year) + time);
  }

  private clockTime(limits: readonly number[]): number | undefined {
    const match = this.take(CLOCK_TIME);
    if (!match) return undefined;
    const [hours, minutes, seconds] = limits.map((limit, i) => Math.min(Number(match.at(i + 2) ?? 0), limit));
    return (match[1] === '-' ? -1 : 1) * (hours * HOUR + minutes * 60 + seconds);
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    const match = pattern.exec(this.rest) ?? undefined;
    if (match) this.rest = this.rest.slice(match[0].length);
    return match;
  }
}

/** The zone of a POSIX rule. */
export function ruleZone(rule: string): Zone {
  const parts = new Parts(rule);
  const name = parts.name();
  const offset = name === undefined ? undefined : parts.offset();
  const standard: Period = { name: name ?? '', offset: offset ?? 0, isDst: false };
  const unnamed: Period = { name: '', offset: 0, isDst: true };
  if (offset === undefined || parts.rest === '') {
    const summary = summaryOf(standard, offset === undefined ? unnamed : standard);
    return { summary, at: () => ({ period: standard, summary }) };
  }

  const summerName = parts.name();
  const summer = summerName ? { name: summerName, offset: parts.offset() ?? offset + HOUR, isDst: true } : unnamed;
  const start = parts.change(DEFAULT_DATES[0]);
  const end = start && parts.change(DEFAULT_DATES[1]);
  const summary = summaryOf(standard, summer);
  return {
    summary,
    at(time) {
      time = withinDateRange(time);
      // glibc applies no rule to the years before 1970: they are all as 1970 began.
      const year = new Date(Math.max(time, 0) * 1000).getUTCFullYear();
      const from = (start ?? newYear)(year) - standard.offset;
      const until = (end ?? newYear)(year) - summer.offset;
      const isSummer = from > until ? time >= from || time < until : time >= from && time < until;
      return { period: isSummer ? summer : standard, summary };
    },
  };
}
