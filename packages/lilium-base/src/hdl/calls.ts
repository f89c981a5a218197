import { PROCESS } from '../ctx/permissions.js';
import { INVALID_HANDLE, PERMISSION, type SysResult, type SysResult2 } from '../error/codes.js';
import { failure } from '../error/results.js';
import type { ProcessState } from '../process/state.js';
import type { KStr } from '../types/layouts.js';
import type { Handle, Right } from './handles.js';

/** `base::hdl`. A handle that is not live on the current thread gives `INVALID_HANDLE`. */
export interface HandleCalls {
  /** The handle's type in the low 16 bits, and its subtype in the 15 above them. */
  IdentifyHandle(hdl: number): SysResult;
  /** Makes a shared handle, which any thread can upgrade, with the rights that `hdl` has now. */
  ShareHandle(hdl: number): SysResult2;
  /** Makes a handle for this thread from a shared one, with a copy of its rights. */
  UpgradeSharedHandle(shared: number): SysResult2;
  /** Closes a shared handle; those upgraded from it survive. Needs the process permission `RELEASE_SHARED_HANDLE`. */
  ReleaseSharedHandle(shared: number): SysResult;
  /** 0 if the handle has the right, else `PERMISSION`. */
  CheckHandleRight(hdl: number, right: KStr): SysResult;
  /** Takes a right from the handle. One that it does not have is no error. */
  DropHandleRight(hdl: number, right: KStr): SysResult;
  /** Takes every right from the handle. */
  DropAllHandleRights(hdl: number): SysResult;
  /** Adds the rights that opening the object would give now. It removes none, and never adds `ENDORSED`. */
  RecheckPermissions(hdl: number): SysResult;
  /** Adds one right if the current context allows it, else gives `PERMISSION`. */
  GrantHandleRight(hdl: number, right: KStr): SysResult;
  /** Makes another handle to the same object, with a copy of the rights. */
  DuplicateHandle(hdl: number): SysResult2;
  /** Closes a handle. The object goes with its last one. */
  CloseHandle(hdl: number): SysResult;
}

export function handleCalls(state: ProcessState): HandleCalls {
  const { handles, user } = state;
  const releasePermission = state.permissions.get('process', 'RELEASE_SHARED_HANDLE');

  /** Makes a call that takes a handle and a right's name. `act` gets no right if the handle's type has none so named. */
  function onRight(
    act: (handle: Handle, right: Right | undefined) => SysResult,
  ): (hdl: number, right: KStr) => SysResult {
    return (hdl, right) => {
      const handle = handles.find(hdl);
      if (!handle) return INVALID_HANDLE;
      const name = user.readKStr(right);
      return typeof name === 'number' ? name : act(handle, handle.referent.kind.rights.get(name));
    };
  }

  return {
    IdentifyHandle: (hdl) => handles.find(hdl)?.referent.kind.identity ?? INVALID_HANDLE,
    ShareHandle(hdl) {
      const handle = handles.find(hdl);
      return handle ? handles.share(handle.referent, handle.rights) : failure(INVALID_HANDLE);
    },
    UpgradeSharedHandle(shared) {
      const handle = handles.shared.get(shared);
      return handle ? handles.open(handle.referent, handle.rights) : failure(INVALID_HANDLE);
    },
    ReleaseSharedHandle(shared) {
      const { context } = state.thread;
      if (!handles.shared.get(shared)) return INVALID_HANDLE;
      if (!context.holds(releasePermission, PROCESS)) return PERMISSION;
      handles.shared.delete(shared);
      return 0;
    },
    CheckHandleRight: onRight((handle, right) => (right && handle.rights & right.bit ? 0 : PERMISSION)),
    DropHandleRight: onRight((handle, right) => {
      if (right) handle.rights &= ~right.bit;
      return 0;
    }),
    DropAllHandleRights(hdl) {
      const handle = handles.find(hdl);
      if (!handle) return INVALID_HANDLE;
      handle.rights = 0;
      return 0;
    },
    RecheckPermissions(hdl) {
      const handle = handles.find(hdl);
      if (!handle) return INVALID_HANDLE;
      const allowed = handle.referent.kind.checkRights(handle.referent.object);
      handle.rights |= allowed;
      return 0;
    },
    GrantHandleRight: onRight((handle, right) => {
      if (!right?.check(handle.referent.object)) return PERMISSION;
      handle.rights |= right.bit;
      return 0;
    }),
    DuplicateHandle(hdl) {
      const handle = handles.find(hdl);
      return handle ? handles.open(handle.referent, handle.rights) : failure(INVALID_HANDLE);
    },
    CloseHandle: (hdl) => (state.thread.handles.delete(hdl) ? 0 : INVALID_HANDLE),
  };
}
