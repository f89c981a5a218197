import { parseUuid } from '../types/uuid.js';

/** Makes a request count as unknown. */
export const SYSINFO_OPTION_FLAG_SKIP = 0x10000;

/** The types of requests. */
export const SYSINFO_REQUEST_ARCH_INFO = /* @__PURE__ */ parseUuid('416eed18-85ca-53c9-849f-4b54bb0568b7');
export const SYSINFO_REQUEST_OS_VERSION = /* @__PURE__ */ parseUuid('22c479ab-c119-58d5-9c1e-fa03ddf9426a');
export const SYSINFO_REQUEST_KERNEL_VENDOR = /* @__PURE__ */ parseUuid('01adbfd8-3b43-5115-9abd-5b2974375358');
export const SYSINFO_REQUEST_KERNEL_SPEC = /* @__PURE__ */ parseUuid('6a085f80-ef9c-573b-b672-413245097f5b');
export const SYSINFO_REQUEST_COMPUTER_NAME = /* @__PURE__ */ parseUuid('82b314fe-0476-51ca-99de-bbd9711403cf');
export const SYSINFO_REQUEST_PHYSICAL_INFO = /* @__PURE__ */ parseUuid('f5601b29-da4a-5db7-b37f-b2518bbce903');
export const PROCINFO_X86_FEATURE_INFO = /* @__PURE__ */ parseUuid('cdb91f53-ae85-57b6-843a-94d6050b5f0c');
export const PROCINFO_XSAVE_FEATURES = /* @__PURE__ */ parseUuid('7d68f3d5-e658-5ce7-a131-283889356c66');
export const PROCINFO_AVX10_FEATURES = /* @__PURE__ */ parseUuid('6536f924-ba4f-5757-916e-523ab4e4ef4c');

/** Values of `arch_id`. */
export const ARCH_X86_32 = /* @__PURE__ */ parseUuid('84d2de8d-00e5-55bd-a65c-e28a842c2778');
export const ARCH_X86_64 = /* @__PURE__ */ parseUuid('52aa8be1-822d-502c-8309-cf4d785ad524');
export const ARCH_CLEVER_ISA = /* @__PURE__ */ parseUuid('311dbdf0-32e5-5e7f-a2df-3d822c137b68');
export const ARCH_ARM32 = /* @__PURE__ */ parseUuid('691cb76d-a4d5-5639-92b6-8e890ff6d09e');
export const ARCH_AARCH64 = /* @__PURE__ */ parseUuid('5c8fc578-f44d-5c7d-91cf-4a9446466f1a');
export const ARCH_RISCV32 = /* @__PURE__ */ parseUuid('394463df-b66a-5f10-a970-a4bdda21c80e');
export const ARCH_RISCV64 = /* @__PURE__ */ parseUuid('d6129403-1104-5d03-8b4c-1176fc9f17fd');
