import { formatSize } from '@undercroft/platform-x86/debug';
import type { Bar, Chart } from './charts/page.js';
import { formatCount, formatRatio, formatSpeed, formatSpread, formatTime } from './units.js';
import type { Comparison, Result } from './compare.js';

/** A chart for each job, with the fastest library first. */
export function comparisonCharts({ bytes, jobs, results, skipped }: Comparison): Chart[] {
  return jobs.map(({ name, description, unit, answer }) => {
    const rows = results.filter(({ job }) => job === name).sort((a, b) => a.nsPerRun - b.nsPerRun);
    const hasPeaks = rows.some((row) => row.peakBytes !== undefined);
    return {
      title: name,
      subtitle: `${formatCount(answer)} ${unit}`,
      description,
      // Where memory is the subject, it takes the place of the speed, which keeps the table narrow.
      columns: ['vs Node', 'time', 'spread', hasPeaks ? 'peak' : 'speed'],
      bars: rows.map((row) => barOf(row, hasPeaks ? peakOf(row) : formatSpeed(bytes, row.nsPerRun))),
      notes: [
        ...rows.flatMap(({ library, note }) => (note === undefined ? [] : `${library}: ${note}`)),
        ...skipped.filter(({ job }) => job === name).map(({ library, reason }) => `${library} ${reason}`),
      ],
    };
  });
}

function barOf({ library, method, ratio, nsPerRun, spread, baseline }: Result, last: string): Bar {
  return {
    label: library,
    detail: method,
    value: ratio,
    figures: [formatRatio(ratio), formatTime(nsPerRun), spread === undefined ? '-' : formatSpread(spread), last],
    baseline,
  };
}

function peakOf({ peakBytes }: Result): string {
  return peakBytes === undefined ? '-' : formatSize(peakBytes);
}
