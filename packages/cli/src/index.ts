export { main } from './main.js';
/** @internal */
export { start } from './start/start.js';
