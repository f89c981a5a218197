import { readFileSync, statSync } from 'node:fs';

/** The names of JavaScript programs. */
export const SCRIPT = /\.[cm]?[jt]s$/i;

/**
 * Whether a command line will run C. It is judged before anything is loaded that could parse it, so that only one
 * thread pays for the loading. A JavaScript program stays on the main thread, where all of `process` works.
 */
export function runsC([command, ...args]: readonly string[]): boolean {
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  return command === 'run' && !own.some((word, i) => own[i - 1] !== '--plugin' && isScript(word));
}

/** What `cc` writes may have any name, and starts as a shell script. */
function isScript(word: string): boolean {
  if (!SCRIPT.test(word)) return false;
  try {
    return !statSync(word).isFile() || !readFileSync(word, 'latin1').startsWith('#!/bin/sh\n');
  } catch {
    return false;
  }
}
