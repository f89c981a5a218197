// Zones from the engine's `Intl`, for a host with no zone files. It gives offsets and long names; which periods are
// summer time, and their abbreviations, are worked out from those.
import { abbreviate, abbreviationsOf } from './abbreviations.js';
import { DAY, type Period, summaryOf, withinDateRange, type Zone } from './zone.js';

/**
 * `Intl` takes more than the tz database has: any case, `SystemV/…`, and Java's three letters, by which `BST` is
 * Bangladesh. This also keeps most POSIX rules from loading it.
 */
const PLACE = /^(?!SystemV)[A-Z][A-Za-z]+(\/[A-Z][\w+-]*)+$|^[A-Z][a-z]{3,}$/;
const OTHER_NAMES =
  /^(CET|EET|MET|WET|EST|MST|HST|EST5EDT|CST6CDT|MST7MDT|PST8PDT|GB|GB-Eire|NZ|NZ-CHAT|PRC|ROC|ROK|UCT|W-SU)$/;

const midMonth = (year: number, month: number): number => Date.UTC(year, month - 1, 15) / 1000;

/** Before any place gave up its local mean time. */
const LONG_AGO = midMonth(1800, 1);
/** A winter and a summer under the latest rules, in either order. */
const SEASONS = [midMonth(2037, 1), midMonth(2037, 7)];
const DAYS_REMEMBERED = 50_000;

function formatter(timeZone: string, timeZoneName: 'long' | 'longOffset'): Intl.DateTimeFormat | undefined {
  try {
    const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName, year: 'numeric' });
    const spelled = format.resolvedOptions().timeZone;
    return spelled !== timeZone && spelled.toLowerCase() === timeZone.toLowerCase() ? undefined : format;
  } catch {
    return undefined;
  }
}

function zoneNameAt(format: Intl.DateTimeFormat, time: number): string {
  return format.formatToParts(time * 1000).find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

/** Of `GMT`, `GMT+05:30` or `GMT-04:56:02`. */
function parseOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = (text.match(/\d+/g) ?? []).map(Number);
  return (text.includes('+') ? 1 : -1) * (hours * 3600 + minutes * 60 + seconds);
}

/** Asking the engine is slow, so a day that starts and ends alike is taken to be so throughout. */
function byDay(periodAt: (time: number) => Period): (time: number) => Period {
  const midnights = new Map<number, Period>();
  function atMidnight(day: number): Period {
    if (midnights.size > DAYS_REMEMBERED) midnights.clear();
    const period = midnights.get(day) ?? periodAt(day * DAY);
    midnights.set(day, period);
    return period;
  }
  return (time) => {
    const day = Math.floor(time / DAY);
    const [start, end] = [atMidnight(day), atMidnight(day + 1)];
    return start.offset === end.offset && start.name === end.name ? start : periodAt(time);
  };
}

/** The zone of that name, if the engine has it. */
export function engineZone(name: string): Zone | undefined {
  const offsets = PLACE.test(name) || OTHER_NAMES.test(name) ? formatter(name, 'longOffset') : undefined;
  const longNames = offsets && formatter(name, 'long');
  if (!offsets || !longNames) return undefined;
  const offsetAt = (time: number): number => parseOffset(zoneNameAt(offsets, time));
  const meanTime = offsetAt(LONG_AGO);
  const hasChanged = meanTime !== offsetAt(SEASONS[0]);
  const latest = SEASONS.map((time) => abbreviationsOf(zoneNameAt(longNames, time))).find(Boolean);

  /** Whether the clocks were behind these both in the year before and in the year after. */
  function isPeak(time: number, offset: number): boolean {
    const days = [183, 91, 274, 30, 335];
    return [-DAY, DAY].every((step) => days.some((count) => offsetAt(time + count * step) < offset));
  }

  function exactPeriodAt(time: number): Period {
    const offset = offsetAt(time);
    if (hasChanged && offset === meanTime && offset % 900 !== 0) return { offset, isDst: false, name: 'LMT' };
    const longName = zoneNameAt(longNames as Intl.DateTimeFormat, time);
    // For some zones, and for all before 1970, the long name is only the offset again.
    const isNamed = longName.endsWith(' Time');
    const isDst = isNamed ? /Summer|Daylight|Irish/.test(longName) : isPeak(time, offset);
    return { offset, isDst, name: abbreviate(isNamed ? abbreviationsOf(longName) : latest, offset, isDst) };
  }

  const periodAt = byDay(exactPeriodAt);
  const [standard, summer] = SEASONS.map(exactPeriodAt).sort((a, b) => a.offset - b.offset);
  const summary = summaryOf(standard, summer);
  return {
    summary,
    at(time) {
      const period = periodAt(Math.max(withinDateRange(time), LONG_AGO));
      const names = period.isDst ? ([standard.name, period.name] as const) : ([period.name, summer.name] as const);
      return { period, summary: { ...summary, names } };
    },
  };
}
