/// <reference lib="esnext.disposable" preserve="true" />
export {
  asBigInt,
  asBytes,
  asCallback,
  asChar,
  asDouble,
  asFlag,
  asInt,
  asNumber,
  asOptionalCallback,
  asPtr,
  asStr,
  asText,
  asUint,
  callSync,
  checkOptions,
  comparisonSign,
  wrongType,
} from './arguments.js';
export type { Checker, LiveBlock } from './checked/checker.js';
export type { Origins } from './checked/origins.js';
export {
  checkSize,
  type FaultAction,
  type FaultFacts,
  type FaultKind,
  formatAddress,
  MemoryFault,
  OutOfMemory,
  ProcessExit,
} from './errors.js';
export type { Allocator, AllocatorContext, AllocatorDefinition, AllocatorStats } from './heap/allocator.js';
export type { Heap } from './heap/heap.js';
export type { Kernels } from './kernels/kernels.js';
export { byteKernels } from './kernels/plugin.js';
export { TextScans } from './kernels/text-scans.js';
export { array, byteArray, charArray } from './layout/arrays.js';
export type { Abi, Layout, LayoutInput } from './layout/layout.js';
export type { FieldType, ValueOf } from './layout/scalars.js';
export { type Fields, struct, type StructLayout, type StructOptions, union } from './layout/struct.js';
export type { Memory } from './memory/memory.js';
export { PAGE_SIZE } from './memory/page-source.js';
export type { Pages } from './memory/pages.js';
export { scanPrefixes } from './memory/prefix-scan.js';
export type { Scratch } from './memory/scratch.js';
export type { BlockTracker } from './memory/tracker.js';
export { utf8Length } from './memory/utf8.js';
export { createPlatform, defaultHeap, type Platform, type PlatformOptions } from './platform.js';
export type { Allocators } from './plugins/allocators.js';
export { type Condition, type Conditions, CONDITIONS_PER_MODULE, type ConditionSet } from './plugins/conditions.js';
export { definePlugin, type Plugin, PluginError } from './plugins/plugin.js';
export type { OpenFile, Process } from './syscalls/process.js';
export type { SyscallDefinition, SyscallInterceptor, SyscallParam, SyscallResult, Syscalls } from './syscalls/table.js';
export type { Bytes, Char, Ptr, Str } from './types.js';

export * from './format/index.js';
export * from './host/index.js';
export * from './stdio/index.js';
export * from './linux/base.js';
