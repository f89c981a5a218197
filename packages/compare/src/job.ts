import type { Platform, Scratch } from '@undercroft/platform-x86';

/** Does the work once, and returns the answer. */
export type Run = () => number;

/** One way to do a job on an `Input`. */
export interface Contender<Input> {
  readonly library: string;
  /** The calls that do the work. */
  readonly method: string;
  /** What a reader needs to judge its time, such as work that its manual forces on it. */
  readonly note?: string;
  /** Marks a plain Node way. Ratios are to the fastest of these. */
  readonly baseline?: boolean;
  /** Sets up, untimed. What it takes from `scratch` is freed when the input is done with. */
  prepare(input: Input, scratch: Scratch): Run;
  /** Gives its memory back when the job is over, and tells the most that it held. */
  finish?(): { peakBytes: number };
}

/** A piece of work that every contender must give the same answer to. */
export interface Job<Input extends { readonly bytes: Buffer } = { readonly bytes: Buffer }> {
  readonly name: string;
  /** What one run does, in a sentence. */
  readonly description?: string;
  /** What the answer counts, to follow the number. */
  readonly unit: readonly [one: string, many: string];
  /** The input, in parts whose answers and times add up. */
  parts(): Iterable<Input>;
  readonly contenders: readonly Contender<Input>[];
}

/** What jobs are made from. */
export interface Arena {
  /** The one platform on which every library runs, as in a user's program. */
  readonly platform: Platform;
  readonly files: readonly Buffer[];
  readonly needle: string;
}

/** The answer of a run that found no memory. Its contender is left out, and the others go on. */
export const NO_ROOM = -1;
