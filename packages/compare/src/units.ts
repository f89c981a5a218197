/** A count with its thousands marked: `12,345`. */
export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

/** A time, to three figures: `1.25 ms`. */
export function formatTime(ns: number): string {
  return scale(ns, ['ns', 'µs', 'ms', 's']);
}

/** A speed, to three figures: `1.25 GB/s`. */
export function formatSpeed(bytes: number, ns: number): string {
  return scale((bytes / ns) * 1e9, ['B/s', 'kB/s', 'MB/s', 'GB/s', 'TB/s']);
}

/** A ratio: `0.25×`, `12.5×`. */
export function formatRatio(ratio: number): string {
  return `${ratio < 0.01 ? ratio.toPrecision(1) : threeFigures(ratio)}×`;
}

/** A spread, from its fraction: `±4%`. */
export function formatSpread(fraction: number): string {
  return `±${Math.round(100 * fraction)}%`;
}

function scale(value: number, units: readonly string[]): string {
  let unit = 0;
  for (; value >= 999.5 && unit < units.length - 1; unit++) value /= 1000;
  return `${threeFigures(value)} ${units[unit]}`;
}

function threeFigures(value: number): string {
  return value.toFixed(value < 9.995 ? 2 : value < 99.95 ? 1 : 0);
}
