import { array, type Fields, struct, type StructLayout, union } from '@undercroft/platform-x86';
import { ExtendedOptionHead, KStrBuf } from '../types/layouts.js';
import { Uuid } from '../types/uuid.js';

function request<const F extends Fields>(fields: F): StructLayout<{ head: typeof ExtendedOptionHead } & F> {
  return struct('wasm32', { head: ExtendedOptionHead, ...fields });
}

/** The architecture, with a `-march` name in `processor_string`. */
export const SysInfoRequestArchInfo = /* @__PURE__ */ request({
  arch_id: Uuid,
  arch_version: 'u32',
  processor_string: KStrBuf,
});

/** The operating system. */
export const SysInfoRequestOsVersion = /* @__PURE__ */ request({
  osvendor_name: KStrBuf,
  os_major: 'u32',
  os_minor: 'u32',
});

/** Who made the kernel. */
export const SysInfoRequestKernelVendor = /* @__PURE__ */ request({
  kvendor_name: KStrBuf,
  build_id: Uuid,
  kernel_major: 'u32',
  kernel_minor: 'u32',
});

/** The specification that the kernel follows. Bit n of `core_subsys_avail` is set if subsystem n is present. */
export const SysInfoRequestKernelSpec = /* @__PURE__ */ request({
  kernel_spec_name: KStrBuf,
  kernel_spec_version: 'u32',
  core_subsys_avail: 'u16',
  pad: /* @__PURE__ */ array('wasm32', 'u16', 5),
});

/** The machine's names. */
export const SysInfoRequestComputerName = /* @__PURE__ */ request({
  hostname: KStrBuf,
  sys_id: Uuid,
  sys_display_name: KStrBuf,
  sys_label: KStrBuf,
});

/** Whether a subsystem is present, and under which number. The request's type is that subsystem's UUID. */
export const SysInfoRequestSupportedSubsystem = /* @__PURE__ */ request({
  subsys_version: 'u64',
  subsystem_no: 'u16',
  max_sysno: 'u16',
});

/** How many processors there are. */
export const SysInfoRequestPhysicalInfo = /* @__PURE__ */ request({
  physical_core_count: 'u32',
  logical_core_count: 'u32',
  discrete_processor_count: 'u32',
});

/** The cpuid feature words. */
export const ProcInfoX86FeatureInfo = /* @__PURE__ */ request({
  cpu_feature_info: /* @__PURE__ */ array('wasm32', 'u32', 16),
});

/** What XSAVE can save. */
export const ProcInfoXSaveFeatures = /* @__PURE__ */ request({
  xsave_supported_components: 'u64',
  xsave_area_max_size: 'u32',
  xsave_features: 'u32',
});

/** The cpuid words for AVX10. */
export const ProcInfoAvx10Features = /* @__PURE__ */ request({
  avx10_feature_info: /* @__PURE__ */ array('wasm32', 'u32', 16),
});

/** An element of the array that `GetProcessorInfo` takes. */
export const ProcInfoRequest = /* @__PURE__ */ union('wasm32', {
  head: ExtendedOptionHead,
  x86_features: ProcInfoX86FeatureInfo,
  xsave_features: ProcInfoXSaveFeatures,
  avx10_features: ProcInfoAvx10Features,
});

/** An element of the array that `GetSystemInfo` takes. */
export const SysInfoRequest = /* @__PURE__ */ union('wasm32', {
  head: ExtendedOptionHead,
  arch_info: SysInfoRequestArchInfo,
  os_version: SysInfoRequestOsVersion,
  kernel_vendor: SysInfoRequestKernelVendor,
  kernel_spec: SysInfoRequestKernelSpec,
  computer_name: SysInfoRequestComputerName,
  supported_subsystem: SysInfoRequestSupportedSubsystem,
  physical_info: SysInfoRequestPhysicalInfo,
  processor_info: ProcInfoRequest,
});
