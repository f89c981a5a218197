import { parseUuid } from '../types/uuid.js';

export const BASE_SUBSYS_NUMBER = 0;

/** The type of the `SysInfoRequestSupportedSubsystem` that asks for the base subsystem. */
export const BASE_SUBSYS_ID = /* @__PURE__ */ parseUuid('9e780f9e-f35f-580a-ada0-444d0c24e3ea');

/**
 * What a base function's argument is. `handler` and `ip` are functions or their addresses.
 * A call by name may leave out one that ends in `?`.
 */
export type ArgumentKind =
  'handle' | 'handle?' | 'ptr' | 'ptr?' | 'uint' | 'int' | 'KStr' | 'KSlice' | 'KSlice?' | 'handler' | 'ip';

/** A base function's number, its parameters by name, and the kind of its value if it gives a `SysResult2`. */
export type Signature = readonly [
  number: number,
  params: Readonly<Record<string, ArgumentKind>>,
  value?: 'ptr' | 'uint' | 'handler',
];

export const SIGNATURES = {
  IdentifyHandle: [0, { hdl: 'handle' }],
  ShareHandle: [1, { hdl: 'handle' }, 'ptr'],
  UpgradeSharedHandle: [2, { shared: 'handle' }, 'ptr'],
  ReleaseSharedHandle: [3, { shared: 'handle' }],
  CheckHandleRight: [8, { hdl: 'handle', right: 'KStr' }],
  DropHandleRight: [9, { hdl: 'handle', right: 'KStr' }],
  DropAllHandleRights: [10, { hdl: 'handle' }],
  RecheckPermissions: [11, { hdl: 'handle' }],
  GrantHandleRight: [12, { hdl: 'handle', right: 'KStr' }],
  DuplicateHandle: [13, { hdl: 'handle' }, 'ptr'],
  CloseHandle: [14, { hdl: 'handle' }],
  CreateSecurityContext: [16, {}, 'ptr'],
  GetCurrentSecurityContext: [19, {}, 'ptr'],
  CheckKernelPermission: [20, { ctx: 'handle', perm: 'KStr' }],
  CheckProcessPermission: [21, { ctx: 'handle', perm: 'KStr', process: 'handle?' }],
  CheckThreadPermission: [22, { ctx: 'handle', perm: 'KStr', thread: 'handle?' }],
  GrantKernelPermission: [23, { ctx: 'handle', perm: 'KStr' }],
  GrantProcessPermission: [24, { ctx: 'handle', perm: 'KStr', object: 'ptr' }],
  GrantThreadPermission: [25, { ctx: 'handle', perm: 'KStr', object: 'ptr' }],
  DropKernelPermission: [26, { ctx: 'handle', perm: 'KStr' }],
  DropProcessPermission: [27, { ctx: 'handle', perm: 'KStr', object: 'ptr' }],
  DropThreadPermission: [28, { ctx: 'handle', perm: 'KStr', object: 'ptr' }],
  SetResourceLimit: [29, { ctx: 'handle', resource: 'KStr', limit: 'uint' }],
  GetResourceLimit: [30, { ctx: 'handle', resource: 'KStr' }, 'uint'],
  CheckResourceLimit: [31, { ctx: 'handle', resource: 'KStr', minimum: 'uint' }],
  DetachResourceLimits: [32, { ctx: 'handle' }],
  InstallSecurityContext: [33, { ctx: 'handle' }],
  RevokeKernelPermission: [34, { ctx: 'handle', perm: 'KStr' }],
  RevokeProcessPermission: [35, { ctx: 'handle', perm: 'KStr', object: 'ptr' }],
  RevokeThreadPermission: [36, { ctx: 'handle', perm: 'KStr', object: 'ptr' }],
  GetSystemInfo: [48, { requests: 'KSlice' }],
  GetProcessorInfo: [49, { proc_id: 'int', requests: 'KSlice' }],
  SetSysConfig: [56, { options: 'KSlice' }],
  GetProvidedSysConfig: [57, { options: 'KSlice' }],
  GetActiveSysConfig: [58, { options: 'KSlice' }],
  UnmanagedException: [64, { status: 'ptr' }],
  RaiseSynchronousException: [65, { status: 'ptr', data: 'ptr?' }],
  SetExceptionHandler: [66, { handler: 'handler', options: 'KSlice?' }, 'handler'],
  ExceptGetGpReg: [67, { context: 'handle', gregno: 'uint' }, 'ptr'],
  ExceptGetReg: [68, { context: 'handle', regno: 'uint', size: 'uint', data: 'ptr' }],
  ExceptSetGpReg: [69, { context: 'handle', gregno: 'uint', value: 'uint' }],
  ExceptSetReg: [70, { context: 'handle', regno: 'uint', size: 'uint', data: 'ptr' }],
  ExceptResumeAt: [71, { context: 'handle', ip: 'ip' }],
  DispatchSystemCalls: [112, { batch: 'KSlice' }],
} as const satisfies Record<string, Signature>;

export type FunctionName = keyof typeof SIGNATURES;

/** An object with a value for each base function. */
export function mapSignatures<T>(map: (name: FunctionName, signature: Signature) => T): Record<FunctionName, T> {
  const names = Object.keys(SIGNATURES) as FunctionName[];
  return Object.fromEntries(names.map((name) => [name, map(name, SIGNATURES[name])])) as Record<FunctionName, T>;
}

/** The number of each function of the base subsystem. */
export const SYSTEM_FUNCTIONS: Readonly<Record<FunctionName, number>> = /* @__PURE__ */ mapSignatures(
  (_, [number]) => number,
);
