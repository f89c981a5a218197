import type { Declaration } from '@undercroft/platform-x86/abi';

function permissionFunctions(verb: string): Declaration[] {
  return [
    `SysResult ${verb}KernelPermission(Handle *ctx, KStr perm)`,
    `SysResult ${verb}ProcessPermission(Handle *ctx, KStr perm, const PermissionObject *object)`,
    `SysResult ${verb}ThreadPermission(Handle *ctx, KStr perm, const PermissionObject *object)`,
  ];
}

export const FUNCTIONS: readonly Declaration[] = [
  'SysResult IdentifyHandle(Handle *hdl)',
  'SysResult2 ShareHandle(Handle *hdl)',
  'SysResult2 UpgradeSharedHandle(SharedHandle *shared)',
  'SysResult ReleaseSharedHandle(SharedHandle *shared)',
  'SysResult CheckHandleRight(Handle *hdl, KStr right)',
  'SysResult DropHandleRight(Handle *hdl, KStr right)',
  'SysResult DropAllHandleRights(Handle *hdl)',
  'SysResult RecheckPermissions(Handle *hdl)',
  'SysResult GrantHandleRight(Handle *hdl, KStr right)',
  'SysResult2 DuplicateHandle(Handle *hdl)',
  'SysResult CloseHandle(Handle *hdl)',

  'SysResult2 CreateSecurityContext(void)',
  'SysResult2 GetCurrentSecurityContext(void)',
  'SysResult CheckKernelPermission(Handle *ctx, KStr perm)',
  'SysResult CheckProcessPermission(Handle *ctx, KStr perm, Handle *process)',
  'SysResult CheckThreadPermission(Handle *ctx, KStr perm, Handle *thread)',
  ...['Grant', 'Drop', 'Revoke'].flatMap(permissionFunctions),
  'SysResult SetResourceLimit(Handle *ctx, KStr resource, unsigned long limit)',
  'SysResult2Word GetResourceLimit(Handle *ctx, KStr resource)',
  'SysResult CheckResourceLimit(Handle *ctx, KStr resource, unsigned long minimum)',
  'SysResult DetachResourceLimits(Handle *ctx)',
  'SysResult InstallSecurityContext(Handle *ctx)',

  'SysResult GetSystemInfo(KSliceMut requests)',
  'SysResult GetProcessorInfo(int32_t proc_id, KSliceMut requests)',
  'SysResult SetSysConfig(KSlice options)',
  'SysResult GetProvidedSysConfig(KSliceMut options)',
  'SysResult GetActiveSysConfig(KSliceMut options)',

  '_Noreturn void UnmanagedException(const ExceptionStatusInfo *status)',
  'SysResult RaiseSynchronousException(const ExceptionStatusInfo *status, void *data)',
  'SysResult2 ExceptGetGpReg(Handle *context, uint32_t gregno)',
  'SysResult ExceptGetReg(Handle *context, uint32_t regno, uint32_t size, void *data)',
  'SysResult ExceptSetGpReg(Handle *context, uint32_t gregno, void *value)',
  'SysResult ExceptSetReg(Handle *context, uint32_t regno, uint32_t size, const void *data)',
  'SysResult ExceptResumeAt(Handle *context, void *ip)',

  'SysResult DispatchSystemCalls(KSliceMut batch)',

  'SysResult2 LiliumSyscall(uint32_t number, uintptr_t a, uintptr_t b, uintptr_t c, uintptr_t d, uintptr_t e, uintptr_t f)',
  'SysResult LiliumRunThread(LiliumThreadStart start, void *arg, ExceptionStatusInfo *fatal)',
  'SysResult2 LiliumOpenThread(void)',
  'SysResult2 LiliumOpenProcess(void)',
  'const char *LiliumErrorName(SysResult result)',
  'const char *LiliumErrorMessage(SysResult result)',

  `/* By number, so that the kernel judges the address, and gives back the very pointer that it was given. */
static __inline__ SysResult2Handler SetExceptionHandler(ExceptionHandler handler, KSlice options) {
  SysResult2 old = LiliumSyscall(SYS_SetExceptionHandler, (uintptr_t)handler, (uintptr_t)options.ptr, options.len, 0, 0, 0);
  SysResult2Handler result;
  result.status = old.status;
  result.value = (ExceptionHandler)old.value;
  return result;
}`,
];
