import { asNumber, ProcessExit, wrongType } from '@undercroft/platform-x86';
import type { CSCmonFnType } from '../types.js';

const WRITTEN_IN_C = Symbol('written in C');

/** The status that the callback `name` returned. One that returns nothing is taken to mean `goOn`. */
export function callbackStatus(result: unknown, name: string, goOn: number): number {
  if (result === undefined) return goOn;
  if (typeof result === 'number' && (result | 0) === result) return result;
  const status = asNumber(result, `the result of ${name}`);
  if ((status | 0) !== status && status >>> 0 !== status) throw wrongType(`the result of ${name}`, 'a status', result);
  return status | 0;
}

/** Marks a monitor as part of a C program. */
export function monitorInC(monitor: CSCmonFnType): CSCmonFnType {
  return Object.assign<CSCmonFnType, object>((direction, data) => monitor(direction, data), { [WRITTEN_IN_C]: true });
}

/**
 * Whether a monitor still gets `CSC_OUT` when `error` passes through its function. JavaScript may catch the error
 * and go on, unless it is an exit. In C it is an exit, a crash or a `longjmp`, and none of those returns to libcsc.
 */
export function isReleasedAfter(monitor: CSCmonFnType, error: unknown): boolean {
  return !(error instanceof ProcessExit || WRITTEN_IN_C in monitor);
}
