import type { AllocatorDefinition, Host, LiveBlock, Platform } from '@undercroft/platform-x86';

/** What one run is given. */
export interface Launch {
  readonly host: Host;
  readonly heap?: AllocatorDefinition;
  /** Called with the new platform, before the program's libraries are on it. */
  readonly beforeStart?: (platform: Platform) => void;
  /** Called when all that is left is to enter the program's own code. */
  readonly beforeMain?: (platform: Platform) => void;
}

/** How a run ended. */
export interface Outcome {
  readonly status: number;
  /** What to show of a crash or of leaks, or no text. */
  readonly report: string;
  readonly leaks: readonly LiveBlock[];
}

/** A C, WebAssembly or JavaScript program. Each run has a platform of its own. */
export interface Program {
  run(launch: Launch): Outcome | Promise<Outcome>;
}
