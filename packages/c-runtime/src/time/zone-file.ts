// The files of /usr/share/zoneinfo, in the format TZif (RFC 8536).
import { ruleZone } from './posix-rule.js';
import type { Period, Reading, Summary, Zone } from './zone.js';

interface Table {
  readonly periods: readonly Period[];
  readonly changes: readonly { readonly time: number; readonly period: Period }[];
  /** `count` is the total from that time on. */
  readonly leaps: readonly { readonly time: number; readonly count: number }[];
  /** Where the table ends in the file. */
  readonly end: number;
}

const HEADER = { version: 4, counts: 20, size: 44 };
const PERIOD_BYTES = 6;
const LARGEST_OFFSET = 26 * 3600;

const text = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** A file has a table with 4-byte times and, from version 2, another with 8-byte times. */
function readTable(bytes: Uint8Array, start: number, timeBytes: 4 | 8): Table | undefined {
  if (bytes.length < start + HEADER.size || text(bytes.subarray(start, start + 4)) !== 'TZif') return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const list = <T>(length: number, item: (index: number) => T): T[] => Array.from({ length }, (_, i) => item(i));
  const timeAt = (at: number): number => (timeBytes === 4 ? view.getInt32(at) : Number(view.getBigInt64(at)));
  const [utcFlags, standardFlags, leapCount, changeCount, periodCount, nameBytes] = list(6, (i) =>
    view.getUint32(start + HEADER.counts + i * 4),
  );
  const timesAt = start + HEADER.size;
  const indexesAt = timesAt + changeCount * timeBytes;
  const periodsAt = indexesAt + changeCount;
  const namesAt = periodsAt + periodCount * PERIOD_BYTES;
  const leapsAt = namesAt + nameBytes;
  const end = leapsAt + leapCount * (timeBytes + 4) + standardFlags + utcFlags;
  if (end > bytes.length || periodCount === 0 || periodCount > 256) return undefined;
  if (bytes.subarray(indexesAt, periodsAt).some((index) => index >= periodCount)) return undefined;

  const periods = list(periodCount, (i) => {
    const at = periodsAt + i * PERIOD_BYTES;
    const [name] = text(bytes.subarray(namesAt + bytes[at + 5], leapsAt)).split('\0', 1);
    return { offset: view.getInt32(at), isDst: bytes[at + 4] !== 0, name };
  });
  if (periods.some(({ offset }) => Math.abs(offset) > LARGEST_OFFSET)) return undefined;
  return {
    periods,
    changes: list(changeCount, (i) => ({
      time: timeAt(timesAt + i * timeBytes),
      period: periods[bytes[indexesAt + i]],
    })),
    leaps: list(leapCount, (i) => {
      const at = leapsAt + i * (timeBytes + 4);
      return { time: timeAt(at), count: view.getInt32(at + timeBytes) };
    }),
    end,
  };
}

/** How many of some events, which are in order, have happened by `time`. */
function countUntil(events: readonly { readonly time: number }[], time: number): number {
  let [low, high] = [0, events.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (events[middle].time <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

function leapSecondsAt({ leaps }: Table, time: number): Reading['leapSeconds'] {
  const past = countUntil(leaps, time);
  if (past === 0) return undefined;
  const { count, time: last } = leaps[past - 1];
  return { count, isNow: last === time && count > (past > 1 ? leaps[past - 2].count : 0) };
}

/** The zone in a file, or `undefined` if the file is none or is damaged. */
export function fileZone(bytes: Uint8Array): Zone | undefined {
  const narrow = readTable(bytes, 0, 4);
  const table = narrow && bytes[HEADER.version] !== 0 ? readTable(bytes, narrow.end, 8) : narrow;
  if (!table) return undefined;
  const { periods, changes } = table;
  const rule = table === narrow ? undefined : /^\n(.+)\n/.exec(text(bytes.subarray(table.end)))?.[1];
  const afterLastChange = rule === undefined ? undefined : ruleZone(rule);

  const history = [periods.find(({ isDst }) => !isDst) ?? periods[0], ...changes.map(({ period }) => period)];
  const latestFirst = history.toReversed();
  const standardOffset = (latestFirst.find(({ isDst }) => !isDst) ?? periods[0]).offset;
  const hasDst = history.some(({ isDst }) => isDst);

  /** It has the first name of each kind in `candidates`. */
  function summarise(candidates: readonly Period[]): Summary {
    const standard = (candidates.find(({ isDst }) => !isDst) ?? candidates[0]).name;
    return { names: [standard, candidates.find(({ isDst }) => isDst)?.name ?? standard], standardOffset, hasDst };
  }

  const summaries: Summary[] = [];
  return {
    summary: summarise(latestFirst),
    at(time) {
      const index = countUntil(changes, time);
      const leapSeconds = leapSecondsAt(table, time);
      if (afterLastChange && index === changes.length) {
        const { period, summary } = afterLastChange.at(time);
        return { period, summary, leapSeconds };
      }
      summaries[index] ??= summarise(index === 0 ? periods : history.slice(index));
      return { period: history[index], summary: summaries[index], leapSeconds };
    },
  };
}
