import type { Ptr } from '@undercroft/platform-x86';
import { INVALID_MEMORY, PERMISSION, type SysResult } from '../error/codes.js';
import type { ProcessState } from '../process/state.js';
import { PermissionObject } from '../types/layouts.js';
import { formatUuid } from '../types/uuid.js';
import { PROCESS, type Scope } from './permissions.js';

/** The scope of a process handle, or of null for this process. Either way the caller must be able to identify it. */
export function processScope(state: ProcessState, hdl: number): Scope | SysResult {
  if (hdl === 0) {
    return state.thread.context.holds(state.permissions.get('process', 'IDENTIFY'), PROCESS) ? PROCESS : PERMISSION;
  }
  const process = state.processType.objectOf(hdl, 'IDENTIFY');
  return typeof process === 'number' ? process : PROCESS;
}

/** The scope of a thread handle, or of null for this thread. */
export function threadScope(state: ProcessState, hdl: number): Scope | SysResult {
  const thread = hdl === 0 ? state.thread : state.threadType.objectOf(hdl, 'IDENTIFY');
  return typeof thread === 'number' ? thread : thread.scope;
}

/** The scope of the `PermissionObject` at `object`. */
export function objectScope(state: ProcessState, kind: 'process' | 'thread', object: Ptr): Scope | SysResult {
  if (!state.user.isAccessible(object, PermissionObject.size)) return INVALID_MEMORY;
  const { thread: wide, owning_principal } = PermissionObject.read(state.platform.memory, object);
  if (wide.pad.some((word) => word !== 0)) return formatUuid(owning_principal);
  const isProcess = kind === 'process' || state.handles.find(wide.hdl)?.referent.kind === state.processType;
  return isProcess ? processScope(state, wide.hdl) : threadScope(state, wide.hdl);
}
