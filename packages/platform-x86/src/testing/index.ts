export { allocatorConformance, type ConformanceCase, type ConformanceOptions } from './conformance.js';
