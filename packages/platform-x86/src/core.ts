// The public interface, without the built-in plugins. They are written on this alone, as anyone else's would be.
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
  isPromise,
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
export { type HeapFunctions, type HeapLink, linkHeap } from './heap/link.js';
export type {
  ChildRequest,
  Database,
  Endpoint,
  HostChild,
  HostChildren,
  HostLocks,
  HostNetwork,
  HostServices,
  HostSignals,
  HostSocket,
  InheritedDescriptor,
  RegionLock,
  ServiceName,
  SignalWatch,
  User,
} from './host/services.js';
export type { Kernels } from './kernels/kernels.js';
export { TextScans } from './kernels/text-scans.js';
export { array, byteArray, charArray } from './layout/arrays.js';
export type { Abi, Layout, LayoutInput } from './layout/layout.js';
export type { FieldType, ValueOf } from './layout/scalars.js';
export { type Fields, struct, type StructLayout, type StructOptions, union } from './layout/struct.js';
export type { Memory } from './memory/memory.js';
export { PAGE_SIZE } from './memory/page-source.js';
export type { Pages } from './memory/pages.js';
export { scanPrefixes } from './scratch/prefix-scan.js';
export type { Scratch } from './scratch/scratch.js';
export type { BlockTracker } from './memory/tracker.js';
export { utf8Length } from './memory/utf8.js';
export { createPlatform, defaultHeap, type PlatformOptions } from './platform.js';
export type { Allocators } from './plugins/allocators.js';
export { type Condition, type Conditions, CONDITIONS_PER_MODULE, type ConditionSet } from './plugins/conditions.js';
export { byteKernels } from './plugins/byte-kernels.js';
export type { Host, HostFileSystem, Installation, Platform, Plugin } from './plugins/contract.js';
export { definePlugin } from './plugins/plugin.js';
export { PluginError } from './registrar.js';
export type { CallerMemory } from './syscalls/caller-memory.js';
export type { MappingEvent, MappingRequest, OpenFile, ProcessHooks } from './syscalls/hooks.js';
export type { Process } from './syscalls/process.js';
export type { SyscallResult, Syscalls } from './syscalls/syscalls.js';
export type {
  AnySyscallInterceptor,
  SyscallDefinition,
  SyscallHandler,
  SyscallInterceptor,
  SyscallParam,
  SyscallTable,
  SyscallTableOptions,
} from './syscalls/table.js';
export { type Progress, transferFully, writeAll } from './syscalls/until-done.js';
export type { Bytes, Char, Ptr, Str } from './types.js';

export * from './host/index.js';
export * from './linux/base.js';
