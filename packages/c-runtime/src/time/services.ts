// This folder is loaded only for a program that imports from `undercroft:time`.
import { encodeName, type Platform, type Ptr } from '@undercroft/platform-x86';
import type { Imports } from '../run/guest.js';
import { findZone } from './find-zone.js';
import { ruleZone } from './posix-rule.js';
import { fileZone } from './zone-file.js';
import type { Summary, Zone } from './zone.js';

/** The offsets in `struct zone_summary` and `struct zone_period`. */
const SUMMARY = { standardName: 0, summerName: 4, secondsWest: 8, hasDst: 12 };
const PERIOD = { offset: 0, isDst: 4, name: 8, leapSeconds: 12, isLeapSecond: 16 };

/** What `libc/src/time/zone.c` imports. Stored programs import these names and have its structs, so none may change. */
export function timeServices(platform: Platform): Imports {
  const { memory, host } = platform;
  const found = new Map<string | undefined, Zone>();
  const names = new Map<string, Ptr>();
  let zone = ruleZone('UTC0');

  /** A `struct tm` points to its zone's name for as long as the program runs. */
  function lasting(name: string): Ptr {
    let pointer = names.get(name);
    if (pointer === undefined) {
      const bytes = encodeName(`${name}\0`);
      pointer = platform.allocStatic(bytes.length);
      memory.writeBytes(pointer, bytes);
      names.set(name, pointer);
    }
    return pointer;
  }

  function writeSummary(to: Ptr, summary: Summary): void {
    memory.setU32(to + SUMMARY.standardName, lasting(summary.names[0]));
    memory.setU32(to + SUMMARY.summerName, lasting(summary.names[1]));
    memory.setI32(to + SUMMARY.secondsWest, -summary.standardOffset);
    memory.setI32(to + SUMMARY.hasDst, Number(summary.hasDst));
  }

  return {
    selectZone(setting: Ptr, summary: Ptr) {
      const selected = setting ? memory.readString(setting >>> 0) : undefined;
      const named = found.get(selected) ?? findZone(host.timeZones, selected);
      if (named) found.set(selected, named);
      zone = named ?? ruleZone(selected ?? '');
      writeSummary(summary, zone.summary);
      return named !== undefined;
    },
    selectZoneFile(contents: Ptr, size: number, summary: Ptr) {
      zone = fileZone(memory.view(contents >>> 0, size).slice()) ?? zone;
      writeSummary(summary, zone.summary);
    },
    periodAt(time: number, result: Ptr, summaryResult: Ptr) {
      const { period, summary, leapSeconds } = zone.at(time);
      memory.setI32(result + PERIOD.offset, period.offset);
      memory.setI32(result + PERIOD.isDst, Number(period.isDst));
      memory.setU32(result + PERIOD.name, lasting(period.name));
      memory.setI32(result + PERIOD.leapSeconds, leapSeconds?.count ?? 0);
      memory.setI32(result + PERIOD.isLeapSecond, leapSeconds?.isNow ? 1 : 0);
      writeSummary(summaryResult, summary);
    },
  };
}
