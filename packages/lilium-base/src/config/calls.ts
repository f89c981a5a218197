import type { Ptr } from '@undercroft/platform-x86';
import { INVALID_OPTION, type SysResult } from '../error/codes.js';
import type { ProcessState } from '../process/state.js';
import type { Thread } from '../process/thread.js';
import type { KSlice, KSliceMut } from '../types/layouts.js';
import type { OptionType } from '../types/user-memory.js';
import { formatUuid } from '../types/uuid.js';
import {
  SYS_CONFIG_OPTION_FLAG_IGNORE_VALIDITY,
  SYS_CONFIG_REQUIRE_X86_THREAD_EXTENSIONS,
  SysConfigOption,
  SysConfigRequireX86ThreadExtensions,
} from './layouts.js';

/** `base::config`. Each function takes an array of `SysConfigOption`. */
export interface ConfigCalls {
  /** Sets the thread's configuration. If any option is `INVALID_OPTION`, nothing is set. */
  SetSysConfig(options: KSlice): SysResult;
  /** Fills in what the processor gives the thread: here, no extensions. */
  GetProvidedSysConfig(options: KSliceMut): SysResult;
  /** Fills in what the thread last set, or else the default, which is no extensions. */
  GetActiveSysConfig(options: KSliceMut): SysResult;
}

interface Extensions {
  readonly base_extensions: number;
  readonly xsave_extensions: bigint;
}

/** Code on this platform runs no x86 instructions, so this is all that a thread can be given. */
const NONE: Extensions = { base_extensions: 0, xsave_extensions: 0n };

const BASE_SSE = 1 << 9;
const BASE_XSAVE = 1 << 18;
const XSAVE_SSE = 0x2n;
const XSAVE_AVX512 = 0xe0n;
const XSAVE_AMX = 0x6_0000n;

function isConsistent({ base_extensions: base, xsave_extensions: xsave }: Extensions): boolean {
  if (xsave !== 0n && !(base & BASE_XSAVE)) return false;
  if (xsave & XSAVE_SSE && !(base & BASE_SSE)) return false;
  return [XSAVE_AVX512, XSAVE_AMX].every((group) => [0n, group].includes(xsave & group));
}

export function configCalls(state: ProcessState): ConfigCalls {
  const { memory } = state.platform;
  const extensionsType = formatUuid(SYS_CONFIG_REQUIRE_X86_THREAD_EXTENSIONS);
  const active = new WeakMap<Thread, Extensions>();

  function serveAll(options: KSlice, writable: boolean, serve: OptionType['serve']): SysResult {
    const type = { flags: SYS_CONFIG_OPTION_FLAG_IGNORE_VALIDITY, serve };
    const find = (ty: string): OptionType | undefined => (ty === extensionsType ? type : undefined);
    return state.user.serveOptions(options, { size: SysConfigOption.size, writable, find });
  }

  function report(options: KSliceMut, extensions: Extensions): SysResult {
    return serveAll(options, true, (option) => {
      SysConfigRequireX86ThreadExtensions.write(memory, option, { ...extensions, special_flags: 0, pad: [0, 0, 0, 0] });
      return 0;
    });
  }

  function readExtensions(option: Ptr): Extensions | undefined {
    const { special_flags, pad, base_extensions, xsave_extensions } = SysConfigRequireX86ThreadExtensions.read(
      memory,
      option,
    );
    const extensions = { base_extensions, xsave_extensions };
    return special_flags === 0 && pad.every((word) => word === 0) && isConsistent(extensions) ? extensions : undefined;
  }

  return {
    SetSysConfig(options) {
      const { thread } = state;
      let chosen = active.get(thread) ?? NONE;
      const status = serveAll(options, false, (option, flags) => {
        const wanted = readExtensions(option);
        if (!wanted) return INVALID_OPTION;
        if (wanted.base_extensions !== 0 && !(flags & SYS_CONFIG_OPTION_FLAG_IGNORE_VALIDITY)) return undefined;
        chosen = wanted;
        return 0;
      });
      if (status === 0) active.set(thread, chosen);
      return status;
    },
    GetProvidedSysConfig: (options) => report(options, NONE),
    GetActiveSysConfig: (options) => report(options, active.get(state.thread) ?? NONE),
  };
}
