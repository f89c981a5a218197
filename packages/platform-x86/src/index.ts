/// <reference lib="esnext.disposable" preserve="true" />
export * from './core.js';
export { type DefaultHost, defaultHost, type DefaultHostOptions } from './default-host.js';
export * from './format/index.js';
export * from './stdio/index.js';
