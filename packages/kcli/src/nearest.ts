import { asText, wrongType } from '@undercroft/platform-x86';

/** The candidate that `word` most likely means: a few slips away from it, or beginning with it. */
export function kcli_nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = fold(asText(word, 'word'));
  if (typeof candidates !== 'object' || !candidates?.[Symbol.iterator])
    throw wrongType('candidates', 'a list of strings', candidates);
  const tolerance = Math.max(1, Math.floor(typed.length / 3));
  let best: string | undefined;
  let least = tolerance + 1;
  for (const candidate of candidates) {
    const known = fold(asText(candidate, 'each of candidates'));
    let slips = Math.abs(known.length - typed.length) > tolerance ? Infinity : editDistance(typed, known);
    if (typed.length > 1 && known.startsWith(typed)) slips = Math.min(slips, tolerance);
    if (slips < least) [best, least] = [candidate, slips];
  }
  return best;
}

function fold(word: string): string {
  return word.toLowerCase().replaceAll('_', '-');
}

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], twoBack[j - 2] + 1);
      }
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length];
}
