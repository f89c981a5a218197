// What the project's own benchmarks share with the comparison. It is no part of the public interface.
export { halfInterquartileRange, STEADY_SPREAD } from './noise.js';
export { withOwnCallSites } from './stopwatch.js';
export { formatRatio, formatSpread, formatTime } from './units.js';
