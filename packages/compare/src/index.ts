export { type Bar, type Chart, chartPage, type ChartPage } from './charts/page.js';
export { chartTable, type Terminal } from './charts/terminal.js';
export { comparisonCharts } from './comparison-charts.js';
export { compare, type CompareOptions, type Comparison, JOB_NAMES, type Result } from './compare.js';
export { ComparisonError } from './race.js';
