// Node decodes arguments, variables and paths as UTF-8, and loses the bytes that are not. Here they are kept.
import { Buffer } from 'node:buffer';
import fs from 'node:fs';
import { decodeName, encodeName, hasEscapedBytes } from '../linux/names.js';

const LOST = '\uFFFD';

/** A path in the form in which `node:fs` takes any bytes. */
export function nativePath(path: string): string | Buffer {
  return hasEscapedBytes(path) ? Buffer.from(encodeName(path)) : path;
}

/** Gives back to each text the bytes that it had in one of the process's lists under `/proc`, where that can be read. */
function restored(texts: readonly string[], list: 'cmdline' | 'environ'): readonly string[] {
  if (!texts.some((text) => text.includes(LOST))) return texts;
  let originals: Buffer[];
  try {
    const entries = fs.readFileSync(`/proc/self/${list}`, 'latin1').split('\0');
    originals = entries.map((entry) => Buffer.from(entry, 'latin1'));
  } catch {
    return texts;
  }
  // Two may look alike, so they are paired in order: from the end, since Node's own options come first.
  const paired = texts.toReversed().map((text) => {
    const index = text.includes(LOST) ? originals.findLastIndex((bytes) => bytes.toString() === text) : -1;
    return index < 0 ? text : decodeName(originals.splice(index, 1)[0]);
  });
  return paired.reverse();
}

/** The script's name, then its arguments. */
export function processArguments(): readonly string[] {
  return restored([process.argv[1] ?? process.argv0, ...process.argv.slice(2)], 'cmdline');
}

/** The process's environment: the live one, unless it holds bytes that are not UTF-8. */
export function processEnvironment(): Readonly<Record<string, string | undefined>> {
  const entries = Object.entries(process.env).map(([name, value]) => `${name}=${value}`);
  const whole = restored(entries, 'environ');
  if (whole === entries) return process.env;
  return Object.fromEntries(whole.map((entry) => entry.split(/=(.*)/s, 2))) as Record<string, string>;
}

/** The process's current folder. */
export function processFolder(): string {
  const folder = process.cwd();
  return folder.includes(LOST) ? decodeName(fs.realpathSync.native('.', 'buffer')) : folder;
}
