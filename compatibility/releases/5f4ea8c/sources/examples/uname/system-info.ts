import * as L from '@undercroft/lilium-base';
import type { Platform, Ptr } from '@undercroft/platform-x86';

/** What `uname` can print. */
export interface SystemInfo {
  readonly kernel: string;
  readonly node: string;
  readonly release: string;
  readonly vendor: string;
  readonly machine: string;
  readonly system: string;
}

/** Enough for most names. It is only a guess: the kernel says how much each one needs. */
const FIRST_CAPACITY = 16;

/** Asks `GetSystemInfo` five questions in one call, and again with larger buffers after `INVALID_LENGTH`. */
export function systemInfo(platform: Platform): SystemInfo {
  const { memory } = platform;
  const sys = platform.use(L.lilium);
  const types = [
    L.SYSINFO_REQUEST_KERNEL_SPEC,
    L.SYSINFO_REQUEST_COMPUTER_NAME,
    L.SYSINFO_REQUEST_KERNEL_VENDOR,
    L.SYSINFO_REQUEST_ARCH_INFO,
    L.SYSINFO_REQUEST_OS_VERSION,
  ];

  return platform.scratch((scratch) => {
    const requests = { ptr: scratch.alloc(types.length * L.SysInfoRequest.size), len: types.length };
    const [spec, computer, vendor, arch, os] = types.map((ty, i) => {
      const request = requests.ptr + i * L.SysInfoRequest.size;
      L.ExtendedOptionHead.write(memory, request, { ty });
      return request;
    });
    // The address of each `KStrBuf`. Those that are not printed need room all the same.
    const strings = {
      kernel: spec + L.SysInfoRequestKernelSpec.offsets.kernel_spec_name,
      node: computer + L.SysInfoRequestComputerName.offsets.hostname,
      displayName: computer + L.SysInfoRequestComputerName.offsets.sys_display_name,
      label: computer + L.SysInfoRequestComputerName.offsets.sys_label,
      vendor: vendor + L.SysInfoRequestKernelVendor.offsets.kvendor_name,
      machine: arch + L.SysInfoRequestArchInfo.offsets.processor_string,
      system: os + L.SysInfoRequestOsVersion.offsets.osvendor_name,
    };

    // A name can grow between two calls, so one retry may not be enough.
    let status: L.SysResult;
    do {
      for (const out of Object.values(strings)) {
        const len = Math.max(FIRST_CAPACITY, L.KStrBuf.get(memory, out, 'len'));
        L.KStrBuf.write(memory, out, { buf: scratch.alloc(len), len });
      }
      status = sys.GetSystemInfo(requests);
    } while (status === L.INVALID_LENGTH);
    if (status < 0) throw new Error(`GetSystemInfo failed: ${sys.describeError(status)?.message}`);

    function text(out: Ptr): string {
      const { buf, len } = L.KStrBuf.read(memory, out);
      return memory.readString(buf, len);
    }
    const { kernel_major, kernel_minor } = L.SysInfoRequestKernelVendor.read(memory, vendor);
    const { os_major, os_minor } = L.SysInfoRequestOsVersion.read(memory, os);
    return {
      kernel: text(strings.kernel),
      node: text(strings.node),
      release: `${kernel_major}.${kernel_minor}`,
      vendor: text(strings.vendor),
      machine: text(strings.machine),
      system: `${text(strings.system)} ${os_major}.${os_minor}`,
    };
  });
}
