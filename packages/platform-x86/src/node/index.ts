export { nodeHost, type NodeHostOptions } from './node-host.js';
