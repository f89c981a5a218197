import { struct } from '@undercroft/platform-x86';
import { cStruct, type Declaration } from '@undercroft/platform-x86/abi';
import * as config from '../config/layouts.js';
import { ExceptHandlerOption, ExceptionInfo, ExceptionStatusInfo } from '../exception/layouts.js';
import * as info from '../info/layouts.js';
import { SystemFunction } from '../syscall/layouts.js';
import * as types from '../types/layouts.js';
import { Uuid } from '../types/uuid.js';

const result2 = struct('wasm32', { status: 'i32', value: 'u32' });
const HEAD = 'ExtendedOptionHead head';

export const TYPES: readonly Declaration[] = [
  'typedef long SysResult',
  'typedef struct Handle Handle',
  'typedef struct SharedHandle SharedHandle',
  // C has no generics, so `SysResult2<T>` comes in a form for pointers and one for integers.
  cStruct('SysResult2', result2, 'SysResult status; void *value'),
  cStruct('SysResult2Word', result2, 'SysResult status; unsigned long value'),
  cStruct('Uuid', Uuid, '_Alignas(16) uint64_t minor; uint64_t major'),
  cStruct('KStr', types.KStr, 'const char *buf; unsigned long len'),
  cStruct('KStrBuf', types.KStrBuf, 'char *buf; unsigned long len'),
  cStruct('KSlice', types.KSlice, 'const void *ptr; unsigned long len'),
  cStruct('KSliceMut', types.KSliceMut, 'void *ptr; unsigned long len'),
  cStruct('KSliceBuf', types.KSliceBuf, 'void *buf; unsigned long len'),
  cStruct('WideHandle', types.WideHandle, 'Handle *hdl; unsigned long pad[3]'),
  cStruct('HandleOrId', types.HandleOrId, 'WideHandle hdl; Uuid id'),
  cStruct('PermissionObject', types.PermissionObject, 'WideHandle thread; WideHandle process; Uuid owning_principal'),
  cStruct('ExtendedOptionHead', types.ExtendedOptionHead, '_Alignas(32) Uuid ty; uint32_t flags; uint32_t pad[3]'),

  cStruct(
    'SysInfoRequestArchInfo',
    info.SysInfoRequestArchInfo,
    `${HEAD}; Uuid arch_id; uint32_t arch_version; KStrBuf processor_string`,
  ),
  cStruct(
    'SysInfoRequestOsVersion',
    info.SysInfoRequestOsVersion,
    `${HEAD}; KStrBuf osvendor_name; uint32_t os_major; uint32_t os_minor`,
  ),
  cStruct(
    'SysInfoRequestKernelVendor',
    info.SysInfoRequestKernelVendor,
    `${HEAD}; KStrBuf kvendor_name; Uuid build_id; uint32_t kernel_major; uint32_t kernel_minor`,
  ),
  cStruct(
    'SysInfoRequestKernelSpec',
    info.SysInfoRequestKernelSpec,
    `${HEAD}; KStrBuf kernel_spec_name; uint32_t kernel_spec_version; uint16_t core_subsys_avail; uint16_t pad[5]`,
  ),
  cStruct(
    'SysInfoRequestComputerName',
    info.SysInfoRequestComputerName,
    `${HEAD}; KStrBuf hostname; Uuid sys_id; KStrBuf sys_display_name; KStrBuf sys_label`,
  ),
  cStruct(
    'SysInfoRequestSupportedSubsystem',
    info.SysInfoRequestSupportedSubsystem,
    `${HEAD}; uint64_t subsys_version; uint16_t subsystem_no; uint16_t max_sysno`,
  ),
  cStruct(
    'SysInfoRequestPhysicalInfo',
    info.SysInfoRequestPhysicalInfo,
    `${HEAD}; uint32_t physical_core_count; uint32_t logical_core_count; uint32_t discrete_processor_count`,
  ),
  cStruct('ProcInfoX86FeatureInfo', info.ProcInfoX86FeatureInfo, `${HEAD}; uint32_t cpu_feature_info[16]`),
  cStruct(
    'ProcInfoXSaveFeatures',
    info.ProcInfoXSaveFeatures,
    `${HEAD}; uint64_t xsave_supported_components; uint32_t xsave_area_max_size; uint32_t xsave_features`,
  ),
  cStruct('ProcInfoAvx10Features', info.ProcInfoAvx10Features, `${HEAD}; uint32_t avx10_feature_info[16]`),
  cStruct(
    'ProcInfoRequest',
    info.ProcInfoRequest,
    `${HEAD}; ProcInfoX86FeatureInfo x86_features; ProcInfoXSaveFeatures xsave_features; ` +
      'ProcInfoAvx10Features avx10_features',
  ),
  cStruct(
    'SysInfoRequest',
    info.SysInfoRequest,
    `${HEAD}; SysInfoRequestArchInfo arch_info; SysInfoRequestOsVersion os_version; ` +
      'SysInfoRequestKernelVendor kernel_vendor; SysInfoRequestKernelSpec kernel_spec; ' +
      'SysInfoRequestComputerName computer_name; SysInfoRequestSupportedSubsystem supported_subsystem; ' +
      'SysInfoRequestPhysicalInfo physical_info; ProcInfoRequest processor_info',
  ),

  cStruct(
    'SysConfigRequireX86ThreadExtensions',
    config.SysConfigRequireX86ThreadExtensions,
    `${HEAD}; uint32_t special_flags; uint32_t base_extensions; uint64_t xsave_extensions; uint32_t pad[4]`,
  ),
  cStruct('SysConfigOption', config.SysConfigOption, `${HEAD}; SysConfigRequireX86ThreadExtensions x86_extensions`),

  cStruct('ExceptionStatusInfo', ExceptionStatusInfo, 'Uuid except_code; uint64_t except_info; uint64_t except_reason'),
  cStruct(
    'ExceptionInfo',
    ExceptionInfo,
    'ExceptionStatusInfo status; void *except_sys_used; struct ExceptionInfo *last_exception_info; ' +
      'void *except_addr_ref; void *trigger_code_addr; void *trigger_code_stack_head',
  ),
  cStruct('ExceptHandlerOption', ExceptHandlerOption, `${HEAD}; unsigned char payload[32]`),
  'typedef void (*ExceptionHandler)(ExceptionInfo *, Handle *)',
  cStruct('SysResult2Handler', result2, 'SysResult status; ExceptionHandler value'),
  // How the kernel calls whatever a code address stands for: a handler, or a function that is resumed at.
  'typedef SysResult (*LiliumCode)(void *, void *)',
  'typedef void (*LiliumThreadStart)(void *)',

  cStruct('SystemFunction', SystemFunction, 'long number_and_status; void *value; void *params[6]'),
];
