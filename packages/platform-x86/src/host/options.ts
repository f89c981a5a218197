import { asBytes, asText, checkOptions, wrongType } from '../arguments.js';
import type { BareHostOptions } from './bare-host.js';
import type { SyncFs } from './sync-fs.js';

const FACTS = ['name', 'release', 'version', 'hostname', 'machine', 'cpuCount'];

/** Throws a `TypeError` unless `list` is left out or is an array of strings. */
export function checkTexts(list: readonly string[] | undefined, name: string): void {
  if (list !== undefined && !Array.isArray(list)) throw wrongType(name, 'an array of strings', list);
  list?.forEach((text, i) => asText(text, `${name}[${i}]`));
}

/** Returns `fs`, if it looks like one. */
export function checkFs(fs: SyncFs): SyncFs {
  if (typeof fs?.lstatSync !== 'function') throw wrongType('fs', "an object with Node's synchronous methods", fs);
  return fs;
}

/** Throws a `TypeError` that names the first of a host's options whose value has the wrong type. */
export function checkHostOptions({ stdin = '', args, env = {}, clock, system }: BareHostOptions): void {
  if (typeof stdin !== 'string') asBytes(stdin, 'stdin');
  checkTexts(args, 'args');
  if (typeof env !== 'object' || Array.isArray(env)) throw wrongType('env', 'an object', env);
  if (clock !== undefined && typeof clock.now !== 'function') throw wrongType('clock', 'a Clock', clock);
  checkOptions(system, FACTS, 'system');
}
