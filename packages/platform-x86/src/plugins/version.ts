import { wrongType } from '../arguments.js';

/** The version in `package.json`. A test keeps the two the same. */
export const VERSION = '0.1.1';

/** Whether this platform is at least `oldest`, which is written `0.2`, `0.2.1` or `>=0.2`. */
export function isAtLeast(oldest: string): boolean {
  const numbers = typeof oldest === 'string' && /^(?:>= ?)?(\d+(?:\.\d+){0,2})$/.exec(oldest)?.[1];
  if (!numbers) throw wrongType('platformVersion', 'the oldest version that will do, such as "0.2"', oldest);
  return VERSION.localeCompare(numbers, 'en', { numeric: true }) >= 0;
}
