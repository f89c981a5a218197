import { parseUuid } from '../types/uuid.js';
import type { ParamType } from './params.js';
import type { FunctionDefinition } from './subsystems.js';

export const BASE_SUBSYS_NUMBER = 0;

/** The type of the `SysInfoRequestSupportedSubsystem` that asks for the base subsystem. */
export const BASE_SUBSYS_ID = /* @__PURE__ */ parseUuid('9e780f9e-f35f-580a-ada0-444d0c24e3ea');

/** Each function's number, then its parameters. */
const SIGNATURES = {
  IdentifyHandle: [0, 'word'],
  ShareHandle: [1, 'word'],
  UpgradeSharedHandle: [2, 'word'],
  ReleaseSharedHandle: [3, 'word'],
  CheckHandleRight: [8, 'word', 'KStr'],
  DropHandleRight: [9, 'word', 'KStr'],
  DropAllHandleRights: [10, 'word'],
  RecheckPermissions: [11, 'word'],
  GrantHandleRight: [12, 'word', 'KStr'],
  DuplicateHandle: [13, 'word'],
  CloseHandle: [14, 'word'],
  CreateSecurityContext: [16],
  GetCurrentSecurityContext: [19],
  CheckKernelPermission: [20, 'word', 'KStr'],
  CheckProcessPermission: [21, 'word', 'KStr', 'word'],
  CheckThreadPermission: [22, 'word', 'KStr', 'word'],
  GrantKernelPermission: [23, 'word', 'KStr'],
  GrantProcessPermission: [24, 'word', 'KStr', 'word'],
  GrantThreadPermission: [25, 'word', 'KStr', 'word'],
  DropKernelPermission: [26, 'word', 'KStr'],
  DropProcessPermission: [27, 'word', 'KStr', 'word'],
  DropThreadPermission: [28, 'word', 'KStr', 'word'],
  SetResourceLimit: [29, 'word', 'KStr', 'word'],
  GetResourceLimit: [30, 'word', 'KStr'],
  CheckResourceLimit: [31, 'word', 'KStr', 'word'],
  DetachResourceLimits: [32, 'word'],
  InstallSecurityContext: [33, 'word'],
  RevokeKernelPermission: [34, 'word', 'KStr'],
  RevokeProcessPermission: [35, 'word', 'KStr', 'word'],
  RevokeThreadPermission: [36, 'word', 'KStr', 'word'],
  GetSystemInfo: [48, 'KSlice'],
  GetProcessorInfo: [49, 'int', 'KSlice'],
  SetSysConfig: [56, 'KSlice'],
  GetProvidedSysConfig: [57, 'KSlice'],
  GetActiveSysConfig: [58, 'KSlice'],
  UnmanagedException: [64, 'word'],
  RaiseSynchronousException: [65, 'word', 'word'],
  SetExceptionHandler: [66, 'function', 'KSlice'],
  ExceptGetGpReg: [67, 'word', 'word'],
  ExceptGetReg: [68, 'word', 'word', 'word', 'word'],
  ExceptSetGpReg: [69, 'word', 'word', 'word'],
  ExceptSetReg: [70, 'word', 'word', 'word', 'word'],
  ExceptResumeAt: [71, 'word', 'word'],
  DispatchSystemCalls: [112, 'KSlice'],
} as const satisfies Record<string, readonly [number, ...ParamType[]]>;

type FunctionName = keyof typeof SIGNATURES;

function mapSignatures<T>(
  map: (name: FunctionName, number: number, params: ParamType[]) => T,
): Record<FunctionName, T> {
  const entries = Object.entries(SIGNATURES).map(([name, [number, ...params]]) => [
    name,
    map(name as FunctionName, number, params),
  ]);
  return Object.fromEntries(entries) as Record<FunctionName, T>;
}

/** The number of each function of the base subsystem. */
export const SYSTEM_FUNCTIONS: Readonly<Record<FunctionName, number>> = /* @__PURE__ */ mapSignatures(
  (_, number) => number,
);

/** Puts the API's functions under their numbers. Each is looked up when called, so that a trace of the API sees it. */
export function baseFunctions(
  api: Record<FunctionName, FunctionDefinition['run']>,
): Record<string, FunctionDefinition> {
  return mapSignatures((name, number, params) => ({ number, params, run: (...args) => api[name](...args) }));
}
