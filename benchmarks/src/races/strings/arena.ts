import { createPlatform, type Host, type Platform } from '@undercroft/platform-x86';
import type { Workload } from '../race.js';
import { WasiLibc } from '../wasi-libc.js';

/** A workload that is one text. */
export interface Text extends Workload {
  readonly text: string;
}

/** One platform and one libc for all the workloads of a race, as a program would have. */
export class Arena {
  readonly platform: Platform;
  private instance: WasiLibc | undefined;

  constructor(host?: Host) {
    this.platform = createPlatform({ host });
  }

  get libc(): WasiLibc {
    return (this.instance ??= new WasiLibc());
  }
}
