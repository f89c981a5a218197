export { EOF, type StreamBacking } from './backing.js';
export { type Stdio, stdio } from './plugin.js';
