/** How checked mode notes where something happened. A runtime for another language supplies its own. */
export interface Origins {
  /** A token for the current place. It is called for every allocation and free, so it should be cheap. */
  capture(): unknown;
  /** The frames of a token, innermost first. It is called only for reports. */
  describe(token: unknown): string[];
}

/** Deep enough to reach the user's code through a library. */
const FRAMES = 32;
const SHOWN_FRAMES = 6;

/** Origins from JavaScript stack traces, without Undercroft's own frames. */
export const stackOrigins: Origins = {
  capture() {
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = FRAMES;
    const token = new Error();
    Error.stackTraceLimit = limit;
    return token;
  },
  describe(token) {
    const lines = ((token as Error).stack ?? '').split('\n');
    const frames = lines.filter((line) => /:\d|wasm/.test(line)).map((line) => line.replace(/^\s*at /, ''));
    // The first frame is `capture`, so its folder's siblings are the other packages.
    const packages = /([^ (@]*[\\/])platform-x86[\\/](src|dist)[\\/]/.exec(frames[0] ?? '')?.[1];
    const isOurs = (frame: string): boolean =>
      /node:internal|[\\/]@undercroft[\\/]/.test(frame) ||
      (packages !== undefined && frame.includes(packages) && !/\.test\.[jt]s:/.test(frame));
    const theirs = frames.filter((frame) => !isOurs(frame));
    // In a bundle ours come first, and cannot be told from the user's.
    return theirs[0] === frames[0] ? theirs : theirs.slice(0, SHOWN_FRAMES);
  },
};
