import { formatSpread } from './units.js';

const FEWEST_SAMPLES = 3;

/** A row whose spread is above this could change places with a neighbour that is a fifth faster. */
export const STEADY_SPREAD = 0.1;

/** Half the distance between the quartiles of sorted samples, which one stray sample cannot move; NaN for too few. */
export function halfInterquartileRange(sorted: readonly number[]): number {
  if (sorted.length < FEWEST_SAMPLES) return NaN;
  const quarter = sorted.length >> 2;
  return (sorted[sorted.length - 1 - quarter] - sorted[quarter]) / 2;
}

/**
 * Names the jobs whose rows cannot be ranked. It takes two of a job's rows and a third of them, since one alone may be unsteady or
 * slow by its own nature, as one that leaves work to the garbage collector is.
 */
export function rankingWarnings(results: readonly { readonly job: string; readonly spread?: number }[]): string[] {
  const jobs = [...new Set(results.map(({ job }) => job))];
  const jobsWhere = (isDoubtful: (spread: number | undefined) => boolean): string =>
    jobs
      .filter((name) => {
        const rows = results.filter(({ job }) => job === name);
        return 3 * rows.filter(({ spread }) => isDoubtful(spread)).length >= Math.max(rows.length, 4);
      })
      .join(', ');
  const noisy = jobsWhere((spread = 0) => spread > STEADY_SPREAD);
  const brief = jobsWhere((spread) => spread === undefined);
  return [
    noisy &&
      `This machine is too noisy to rank ${noisy}: times spread by over ${formatSpread(STEADY_SPREAD)}. Stop other work, or measure for longer.`,
    brief && `Too few runs to rank ${brief}. Measure for longer.`,
  ].filter((warning) => warning !== '');
}
