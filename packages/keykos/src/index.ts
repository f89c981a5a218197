export { RCOLWRITE, SYSPWRITE } from './cdebug.js';
export { LLI } from './lli.js';
export { type Keykos, keykos, type KeykosOptions } from './plugin.js';
