import type { Platform } from '@undercroft/platform-x86';

/** Calls `listener` when the program exits, and when the platform is disposed of, before its earlier clean-ups. */
export function onProgramEnd(platform: Platform, listener: () => void): void {
  platform.onDispose(listener);
  platform.process.extend((before) => ({
    exiting() {
      listener();
      before.exiting();
    },
  }));
}
