import { definePlugin } from '@undercroft/platform-x86';
import { kcoreConditions } from './conditions/kcond.js';
import { kioConditions } from './conditions/kio.js';
import { type ConditionLookup, createConditionLookup } from './conditions/lookup.js';
import { type kiochan, kiofd } from './io/channel.js';
import { createFiles, type Files } from './io/files.js';
import { createTerminal, type Terminal } from './io/terminal.js';
import { createTransfers, type Transfers } from './io/transfer.js';
import { createLauncher, type Launcher } from './launcher.js';
import { createSystemCalls, type SystemCalls } from './syscall.js';

/** The functions of kcore and kio. */
export interface Kcore extends ConditionLookup, Launcher, SystemCalls, Transfers, Files, Terminal {
  /** A channel that receives from one descriptor and sends to another. A negative one leaves that side closed. */
  kiofd(input: number, output: number): kiochan;
}

/** libk's foundation: conditions, the launcher, system calls and channels. */
export const kcore = /* @__PURE__ */ definePlugin({
  name: 'kcore',
  optionNames: [],
  setup(platform): Kcore {
    platform.conditions.register(kcoreConditions);
    platform.conditions.register(kioConditions);
    const transfers = createTransfers(platform);
    return {
      ...createConditionLookup(platform),
      ...createLauncher(platform, transfers),
      ...createSystemCalls(platform),
      ...transfers,
      ...createFiles(platform),
      ...createTerminal(platform, transfers),
      kiofd,
    };
  },
});
