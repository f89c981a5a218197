import type { Fields, LayoutInput, StructLayout, ValueOf } from '@undercroft/platform-x86';
import { INVALID_STATE, type SysResult } from '../error/codes.js';
import type { ProcessState } from '../process/state.js';
import type { Subsystem, Subsystems } from '../syscall/subsystems.js';
import type { KSliceMut } from '../types/layouts.js';
import type { OptionType } from '../types/user-memory.js';
import { formatUuid, NIL, type Uuid } from '../types/uuid.js';
import {
  ARCH_X86_32,
  SYSINFO_OPTION_FLAG_SKIP,
  SYSINFO_REQUEST_ARCH_INFO,
  SYSINFO_REQUEST_COMPUTER_NAME,
  SYSINFO_REQUEST_KERNEL_SPEC,
  SYSINFO_REQUEST_KERNEL_VENDOR,
  SYSINFO_REQUEST_OS_VERSION,
  SYSINFO_REQUEST_PHYSICAL_INFO,
} from './constants.js';
import {
  ProcInfoRequest,
  SysInfoRequest,
  SysInfoRequestArchInfo,
  SysInfoRequestComputerName,
  SysInfoRequestKernelSpec,
  SysInfoRequestKernelVendor,
  SysInfoRequestOsVersion,
  SysInfoRequestPhysicalInfo,
  SysInfoRequestSupportedSubsystem,
} from './layouts.js';

/** `base::info`. */
export interface InfoCalls {
  /** Answers an array of `SysInfoRequest`. It fills in all that it can, and returns the first error. */
  GetSystemInfo(requests: KSliceMut): SysResult;
  /** Answers an array of `ProcInfoRequest` for a processor (-1 is the current one). All are unsupported here. */
  GetProcessorInfo(proc_id: number, requests: KSliceMut): SysResult;
}

const PACKAGE_VERSION = { kernel_major: 0, kernel_minor: 1 };
const CORE_SUBSYSTEMS = [0, 1, 2, 3];

/** A request's fields, with plain text for each `KStrBuf`. */
type Answer<F extends Fields> = { readonly [Name in keyof F]?: LayoutInput<ValueOf<F[Name]>> | string };

export function infoCalls(state: ProcessState, subsystems: Subsystems): InfoCalls {
  const { user } = state;
  const { memory, host } = state.platform;

  function answering<F extends Fields>(layout: StructLayout<F>, answer: () => Answer<F>): OptionType {
    const { offsets } = layout as StructLayout;
    return {
      flags: SYSINFO_OPTION_FLAG_SKIP,
      serve(request, flags) {
        if (flags & SYSINFO_OPTION_FLAG_SKIP) return undefined;
        // One string that fails must not keep the caller from the other fields.
        let result = 0;
        for (const [name, value] of Object.entries(answer())) {
          if (typeof value !== 'string') layout.set(memory, request, name, value as never);
          else {
            const status = user.writeKStrBuf(request + offsets[name], value);
            result ||= status;
          }
        }
        return result;
      },
    };
  }

  function request<F extends Fields>(ty: Uuid, layout: StructLayout<F>, answer: () => Answer<F>): [string, OptionType] {
    return [formatUuid(ty), answering(layout, answer)];
  }

  function aboutSubsystem({ number, version, highestFunction }: Subsystem): OptionType {
    return answering(SysInfoRequestSupportedSubsystem, () => ({
      subsys_version: version,
      subsystem_no: number,
      max_sysno: highestFunction,
    }));
  }

  const requests = new Map([
    // The platform's architecture, as `uname` gives it, and not the host's.
    request(SYSINFO_REQUEST_ARCH_INFO, SysInfoRequestArchInfo, () => ({
      arch_id: ARCH_X86_32,
      arch_version: 6,
      processor_string: 'i686',
    })),
    request(SYSINFO_REQUEST_OS_VERSION, SysInfoRequestOsVersion, () => {
      const { name, release } = host.system();
      const [, major = 0, minor = 0] = /^(\d+)(?:\.(\d+))?/.exec(release) ?? [];
      return { osvendor_name: name, os_major: Number(major), os_minor: Number(minor) };
    }),
    request(SYSINFO_REQUEST_KERNEL_VENDOR, SysInfoRequestKernelVendor, () => ({
      kvendor_name: 'Undercroft',
      build_id: NIL,
      ...PACKAGE_VERSION,
    })),
    request(SYSINFO_REQUEST_KERNEL_SPEC, SysInfoRequestKernelSpec, () => ({
      kernel_spec_name: 'Lilium',
      kernel_spec_version: 0,
      core_subsys_avail: CORE_SUBSYSTEMS.reduce((mask, n) => (subsystems.has(n) ? mask | (1 << n) : mask), 0),
      pad: [0, 0, 0, 0, 0],
    })),
    request(SYSINFO_REQUEST_COMPUTER_NAME, SysInfoRequestComputerName, () => {
      const { hostname } = host.system();
      return { hostname, sys_id: NIL, sys_display_name: hostname, sys_label: '' };
    }),
    request(SYSINFO_REQUEST_PHYSICAL_INFO, SysInfoRequestPhysicalInfo, () => ({
      // Hosts count only logical processors, and no machine has 0 of the others.
      physical_core_count: 0,
      logical_core_count: host.system().cpuCount,
      discrete_processor_count: 0,
    })),
  ]);

  function find(ty: string): OptionType | undefined {
    const subsystem = subsystems.find(ty);
    return requests.get(ty) ?? (subsystem && aboutSubsystem(subsystem));
  }

  return {
    GetSystemInfo(slice) {
      return user.serveOptions(slice, { size: SysInfoRequest.size, writable: true, find });
    },
    GetProcessorInfo(proc_id, slice) {
      if (!Number.isInteger(proc_id) || proc_id < -1 || proc_id >= host.system().cpuCount) return INVALID_STATE;
      // Every request that Lilium defines is for cpuid's values, which no host can read.
      return user.serveOptions(slice, { size: ProcInfoRequest.size, writable: true, find: () => undefined });
    },
  };
}
