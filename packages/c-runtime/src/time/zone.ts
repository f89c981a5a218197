// Times are in seconds since 1970, and offsets in seconds east of UTC.

export const HOUR = 3600;
export const DAY = 24 * HOUR;

/** How a zone's clocks are set between two changes. */
export interface Period {
  readonly offset: number;
  readonly isDst: boolean;
  /** Such as `EDT` or `+0530`. */
  readonly name: string;
}

/** What C has in `tzname`, `timezone` and `daylight`. */
export interface Summary {
  readonly names: readonly [standard: string, summer: string];
  readonly standardOffset: number;
  readonly hasDst: boolean;
}

/** What a zone says of one moment. */
export interface Reading {
  readonly period: Period;
  readonly summary: Summary;
  /** How many the zone has counted so far, and whether this is one. */
  readonly leapSeconds?: { readonly count: number; readonly isNow: boolean };
}

/** A time zone, from a rule, a file or the engine. */
export interface Zone {
  /** For when no moment has been asked about. */
  readonly summary: Summary;
  at(time: number): Reading;
}

/** The calendar repeats after 400 years, weekdays included. */
const CYCLE = 146_097 * DAY;

/** A time from 2370 on, as the same date before 2770, where `Date` can hold it. */
export function withinDateRange(time: number): number {
  return time < CYCLE ? time : CYCLE + (time % CYCLE);
}

/** The summary of a zone that has only these periods. */
export function summaryOf(standard: Period, summer: Period = standard): Summary {
  return {
    names: [standard.name, summer.name],
    standardOffset: standard.offset,
    hasDst: standard.offset !== summer.offset,
  };
}
