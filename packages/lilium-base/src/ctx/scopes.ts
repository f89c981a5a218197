import type { Ptr } from '@undercroft/platform-x86';
import { INVALID_MEMORY, PERMISSION, type SysResult } from '../error/codes.js';
import type { Kernel } from '../kernel/kernel.js';
import { PermissionObject } from '../types/layouts.js';
import { formatUuid } from '../types/uuid.js';
import { PROCESS, type Scope } from './permissions.js';

/** The scope of a process handle, or of null for this process. Either way the caller must be able to identify it. */
export function processScope(kernel: Kernel, hdl: number): Scope | SysResult {
  if (hdl === 0) {
    return kernel.thread.context.holds(kernel.permissions.get('process', 'IDENTIFY'), PROCESS) ? PROCESS : PERMISSION;
  }
  const process = kernel.processType.objectOf(hdl, 'IDENTIFY');
  return typeof process === 'number' ? process : PROCESS;
}

/** The scope of a thread handle, or of null for this thread. */
export function threadScope(kernel: Kernel, hdl: number): Scope | SysResult {
  return hdl === 0 ? kernel.thread : kernel.threadType.objectOf(hdl, 'IDENTIFY');
}

/** The scope of the `PermissionObject` at `object`. */
export function objectScope(kernel: Kernel, kind: 'process' | 'thread', object: Ptr): Scope | SysResult {
  if (!kernel.user.isAccessible(object, PermissionObject.size)) return INVALID_MEMORY;
  const { thread: wide, owning_principal } = PermissionObject.read(kernel.platform.memory, object);
  if (wide.pad.some((word) => word !== 0)) return formatUuid(owning_principal);
  const isProcess = kind === 'process' || kernel.handles.find(wide.hdl)?.referent.kind === kernel.processType;
  return isProcess ? processScope(kernel, wide.hdl) : threadScope(kernel, wide.hdl);
}
