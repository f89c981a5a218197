// What the project's own benchmarks share with the comparison. It is no part of the public interface.
export { withOwnCallSites } from './stopwatch.js';
export { formatRatio, formatTime } from './units.js';
