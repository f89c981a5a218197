export { EOF } from '@undercroft/platform-x86';
export { L_ctermid } from './files.js';
export { type Cportlib, cportlib } from './plugin.js';
