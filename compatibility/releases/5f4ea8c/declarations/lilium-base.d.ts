import { AbiTable } from "@undercroft/platform-x86/abi";
import { Layout } from "@undercroft/platform-x86";
import { LayoutInput } from "@undercroft/platform-x86";
import { Platform } from "@undercroft/platform-x86";
import { Plugin as Plugin_2 } from "@undercroft/platform-x86";
import { Ptr } from "@undercroft/platform-x86";
import { StructLayout } from "@undercroft/platform-x86";
export declare const abi: AbiTable<unknown>;
export declare const ARCH_AARCH64: Uuid;
export declare const ARCH_ARM32: Uuid;
export declare const ARCH_CLEVER_ISA: Uuid;
export declare const ARCH_RISCV32: Uuid;
export declare const ARCH_RISCV64: Uuid;
export declare const ARCH_X86_32: Uuid;
export declare const ARCH_X86_64: Uuid;
export declare const BASE_SUBSYS_ID: Uuid;
export declare const BASE_SUBSYS_NUMBER = 0;
export declare const BUSY = -4;
export declare type Code = (...words: number[]) => unknown;
declare interface ConfigCalls {
    SetSysConfig(options: KSlice): SysResult;
    GetProvidedSysConfig(options: KSliceMut): SysResult;
    GetActiveSysConfig(options: KSliceMut): SysResult;
}
declare interface ContextCalls {
    CreateSecurityContext(): SysResult2;
    GetCurrentSecurityContext(): SysResult2;
    CheckKernelPermission(ctx: number, perm: KStr): SysResult;
    CheckProcessPermission(ctx: number, perm: KStr, process: number): SysResult;
    CheckThreadPermission(ctx: number, perm: KStr, thread: number): SysResult;
    GrantKernelPermission(ctx: number, perm: KStr): SysResult;
    GrantProcessPermission(ctx: number, perm: KStr, object: Ptr): SysResult;
    GrantThreadPermission(ctx: number, perm: KStr, object: Ptr): SysResult;
    DropKernelPermission(ctx: number, perm: KStr): SysResult;
    DropProcessPermission(ctx: number, perm: KStr, object: Ptr): SysResult;
    DropThreadPermission(ctx: number, perm: KStr, object: Ptr): SysResult;
    SetResourceLimit(ctx: number, resource: KStr, limit: number): SysResult;
    GetResourceLimit(ctx: number, resource: KStr): SysResult2;
    CheckResourceLimit(ctx: number, resource: KStr, minimum: number): SysResult;
    DetachResourceLimits(ctx: number): SysResult;
    InstallSecurityContext(ctx: number): SysResult;
    RevokeKernelPermission(ctx: number, perm: KStr): SysResult;
    RevokeProcessPermission(ctx: number, perm: KStr, object: Ptr): SysResult;
    RevokeThreadPermission(ctx: number, perm: KStr, object: Ptr): SysResult;
}
declare interface DispatchCalls {
    syscall(number: number, ...words: number[]): SysResult2;
    DispatchSystemCalls(batch: KSliceMut): SysResult;
}
export declare const EINFO_ARITHMETIC_TRAP_DIVIDE_ZERO = 4294967296n;
export declare const EINFO_ASYNC = 2n;
export declare const EINFO_BOUNDS_VIOLATION_ACCESS_EXEC = 4294967296n;
export declare const EINFO_BOUNDS_VIOLATION_ACCESS_MASK = 12884901888n;
export declare const EINFO_BOUNDS_VIOLATION_ACCESS_READ = 0n;
export declare const EINFO_BOUNDS_VIOLATION_ACCESS_UNKNOWN = 12884901888n;
export declare const EINFO_BOUNDS_VIOLATION_ACCESS_WRITE = 8589934592n;
export declare const EINFO_BOUNDS_VIOLATION_PROTECTION = 17179869184n;
export declare const EINFO_NO_UNWIND = 1n;
export declare const EINFO_SYSV_FORCE_UNWIND = 4294967296n;
export declare const EREASON_KERNEL = 1n;
export declare const EREASON_NOTIFY = 3n;
export declare const EREASON_TRAP = 2n;
export declare const EREASON_USER = 0n;
export declare interface ErrorDefinition {
    readonly code: number;
    readonly message: string;
}
export declare interface ErrorDescription {
    readonly subsystem: string;
    readonly name: string;
    readonly message: string;
}
export declare const EXCEPT_ABORT: Uuid;
export declare const EXCEPT_ARITHMETIC_TRAP: Uuid;
export declare const EXCEPT_DEBUG_TRAP: Uuid;
export declare const EXCEPT_EMUL_ERROR: Uuid;
export declare const EXCEPT_FLOATING_POINT_ERROR: Uuid;
export declare const EXCEPT_ILLEGAL_INSTRUCTION: Uuid;
export declare const EXCEPT_KERNEL_STOP: Uuid;
export declare const EXCEPT_MEMORY_ACCESS_BOUNDS_VIOLATION: Uuid;
export declare const EXCEPT_MEMORY_ACCESS_ERROR: Uuid;
export declare const EXCEPT_REMOTE_STOP: Uuid;
export declare const EXCEPT_SYSV: Uuid;
export declare const EXCEPT_USER_STOP: Uuid;
export declare const ExceptHandlerOption: StructLayout<{
    readonly head: StructLayout<{
        readonly ty: StructLayout<{
            readonly minor: "u64";
            readonly major: "u64";
        }>;
        readonly flags: "u32";
        readonly pad: Layout<number[]>;
    }>;
    readonly payload: Layout<Uint8Array<ArrayBufferLike>>;
}>;
declare interface ExceptionCalls {
    UnmanagedException(status: Ptr): never;
    RaiseSynchronousException(status: Ptr, data: Ptr): SysResult;
    SetExceptionHandler(handler: ExceptionHandler | null, options?: KSlice): SysResult2<ExceptionHandler | null>;
    ExceptGetGpReg(context: number, gregno: number): SysResult2;
    ExceptGetReg(context: number, regno: number, size: number, data: Ptr): SysResult;
    ExceptSetGpReg(context: number, gregno: number, value: number): SysResult;
    ExceptSetReg(context: number, regno: number, size: number, data: Ptr): SysResult;
    ExceptResumeAt(context: number, ip: Ptr | (() => SysResult)): SysResult;
}
export declare type ExceptionHandler = (info: Ptr, context: number) => unknown;
export declare const ExceptionInfo: StructLayout<{
    readonly status: StructLayout<{
        readonly except_code: StructLayout<{
            readonly minor: "u64";
            readonly major: "u64";
        }>;
        readonly except_info: "u64";
        readonly except_reason: "u64";
    }>;
    readonly except_sys_used: "ptr";
    readonly last_exception_info: "ptr";
    readonly except_addr_ref: "ptr";
    readonly trigger_code_addr: "ptr";
    readonly trigger_code_stack_head: "ptr";
}>;
export declare function exceptionName(code: Uuid): string;
export declare interface ExceptionStatusInfo {
    readonly except_code: Uuid;
    readonly except_info: bigint;
    readonly except_reason: bigint;
}
export declare const ExceptionStatusInfo: StructLayout<{
    readonly except_code: StructLayout<{
        readonly minor: "u64";
        readonly major: "u64";
    }>;
    readonly except_info: "u64";
    readonly except_reason: "u64";
}>;
export declare const ExtendedOptionHead: StructLayout<{
    readonly ty: StructLayout<{
        readonly minor: "u64";
        readonly major: "u64";
    }>;
    readonly flags: "u32";
    readonly pad: Layout<number[]>;
}>;
export declare const FINISHED_ENUMERATE = -32;
export declare const FLAG_OPTION_IGNORE = 1;
export declare function formatUuid({ major, minor }: Uuid): string;
export declare interface FunctionDefinition {
    readonly number: number;
    readonly params: readonly ParamType[];
    readonly mayBlock?: (...args: never[]) => boolean;
    readonly run: (...args: never[]) => SysResult | SysResult2<number | null | ((...args: never[]) => unknown)>;
}
declare type FunctionName = keyof typeof SIGNATURES;
export declare const HANDLE_TYPE_DEBUG = 4;
export declare const HANDLE_TYPE_ENVMAP = 7;
export declare const HANDLE_TYPE_EXCEPTION_CONTEXT = 8;
export declare const HANDLE_TYPE_IO = 3;
export declare const HANDLE_TYPE_NAMESPACE = 6;
export declare const HANDLE_TYPE_PROCESS = 1;
export declare const HANDLE_TYPE_SECURITY = 5;
export declare const HANDLE_TYPE_THREAD = 2;
declare interface HandleCalls {
    IdentifyHandle(hdl: number): SysResult;
    ShareHandle(hdl: number): SysResult2;
    UpgradeSharedHandle(shared: number): SysResult2;
    ReleaseSharedHandle(shared: number): SysResult;
    CheckHandleRight(hdl: number, right: KStr): SysResult;
    DropHandleRight(hdl: number, right: KStr): SysResult;
    DropAllHandleRights(hdl: number): SysResult;
    RecheckPermissions(hdl: number): SysResult;
    GrantHandleRight(hdl: number, right: KStr): SysResult;
    DuplicateHandle(hdl: number): SysResult2;
    CloseHandle(hdl: number): SysResult;
}
export declare const HandleOrId: StructLayout<{
    readonly hdl: StructLayout<{
        readonly hdl: "ptr";
        readonly pad: Layout<number[]>;
    }>;
    readonly id: StructLayout<{
        readonly minor: "u64";
        readonly major: "u64";
    }>;
}>;
export declare class HandleTable<T extends object> implements Iterable<[
    number,
    T
]>, Disposable {
    private readonly entries;
    private readonly sequence;
    private readonly release;
    private readonly capacity;
    constructor({ release, capacity, sibling }?: HandleTableOptions<T>);
    get size(): number;
    add(entry: T): number;
    get(handle: number): T | undefined;
    delete(handle: number): boolean;
    [Symbol.iterator](): Iterator<[
        number,
        T
    ]>;
    [Symbol.dispose](): void;
}
export declare interface HandleTableOptions<T extends object> {
    readonly release?: (entry: T) => void;
    readonly capacity?: number;
    readonly sibling?: HandleTable<T>;
}
export declare interface HandleType<T> {
    open(object: T): SysResult2;
    resolve(hdl: number, right?: string): SysResult2<T | null>;
}
export declare interface HandleTypeDefinition<T> {
    readonly name: string;
    readonly type: number;
    readonly subtype?: number;
    readonly rights?: Readonly<Record<string, RightCheck<T>>>;
    readonly rightsOnRequest?: Readonly<Record<string, RightCheck<T>>>;
    readonly aliases?: Readonly<Record<string, string>>;
    readonly close?: (object: T) => void;
}
declare interface InfoCalls {
    GetSystemInfo(requests: KSliceMut): SysResult;
    GetProcessorInfo(proc_id: number, requests: KSliceMut): SysResult;
}
export declare const INSUFFICIENT_LENGTH = -7;
export declare const INSUFFICIENT_MEMORY = -11;
export declare const INVALID_HANDLE = -2;
export declare const INVALID_LENGTH = -7;
export declare const INVALID_MEMORY = -3;
export declare const INVALID_OPERATION = -5;
export declare const INVALID_OPTION = -10;
export declare const INVALID_STATE = -9;
export declare const INVALID_STRING = -6;
export declare const KERNEL_FUNCTION_WOULD_BLOCK = -13;
declare interface KernelServices {
    readonly userMemory: UserMemory;
    createThread(options?: ThreadOptions): Thread;
    currentThread(): Thread;
    openThread(thread?: Thread): SysResult2;
    openProcess(): SysResult2;
    deliverException(thread: Thread, status: ExceptionStatusInfo, data?: Ptr): SysResult;
    describeError(result: SysResult): ErrorDescription | undefined;
    defineHandleType<T extends object>(definition: HandleTypeDefinition<T>): HandleType<T>;
    definePermission(kind: PermissionKind, name: string): void;
    registerSubsystem(definition: SubsystemDefinition): number;
    codeAddress(code: Code): Ptr;
    setCodeResolver(resolve: (address: Ptr) => Code | undefined): void;
}
export declare interface KSlice {
    readonly ptr: Ptr;
    readonly len: number;
}
export declare const KSlice: StructLayout<{
    readonly ptr: "ptr";
    readonly len: "u32";
}>;
export declare const KSliceBuf: StructLayout<{
    readonly buf: "ptr";
    readonly len: "u32";
}>;
export declare type KSliceMut = KSlice;
export declare const KSliceMut: StructLayout<{
    readonly ptr: "ptr";
    readonly len: "u32";
}>;
export declare type KStr = {
    readonly buf: Ptr;
    readonly len: number;
} | string;
export declare const KStr: StructLayout<{
    readonly buf: "ptr";
    readonly len: "u32";
}>;
export declare const KStrBuf: StructLayout<{
    readonly buf: "ptr";
    readonly len: "u32";
}>;
export declare interface Lilium extends HandleCalls, ContextCalls, InfoCalls, ConfigCalls, ExceptionCalls, DispatchCalls, KernelServices {
}
export declare const lilium: Plugin_2<Lilium, LiliumOptions>;
export declare interface LiliumOptions {
    readonly principal?: Uuid;
}
export declare const NIL: Uuid;
export declare const OPTION_FLAG_IGNORE = 1;
export declare interface OptionSet {
    readonly size: number;
    readonly writable: boolean;
    find(ty: string): OptionType | undefined;
}
export declare interface OptionType {
    readonly flags?: number;
    serve(option: Ptr, flags: number): SysResult | undefined;
}
export declare type ParamType = "word" | "int" | "KStr" | "KSlice" | "u64" | "Uuid" | "function";
export declare function parseUuid(text: string): Uuid;
export declare const PERMISSION = -1;
export declare type PermissionKind = "kernel" | "process" | "thread";
export declare const PermissionObject: StructLayout<{
    readonly thread: StructLayout<{
        readonly hdl: "ptr";
        readonly pad: Layout<number[]>;
    }>;
    readonly process: StructLayout<{
        readonly hdl: "ptr";
        readonly pad: Layout<number[]>;
    }>;
    readonly owning_principal: StructLayout<{
        readonly minor: "u64";
        readonly major: "u64";
    }>;
}>;
export declare const PROCINFO_AVX10_FEATURES: Uuid;
export declare const PROCINFO_X86_FEATURE_INFO: Uuid;
export declare const PROCINFO_XSAVE_FEATURES: Uuid;
export declare const ProcInfoAvx10Features: StructLayout<{
    head: typeof ExtendedOptionHead;
} & {
    readonly avx10_feature_info: Layout<number[]>;
}>;
export declare const ProcInfoRequest: StructLayout<{
    readonly head: StructLayout<{
        readonly ty: StructLayout<{
            readonly minor: "u64";
            readonly major: "u64";
        }>;
        readonly flags: "u32";
        readonly pad: Layout<number[]>;
    }>;
    readonly x86_features: StructLayout<{
        head: typeof ExtendedOptionHead;
    } & {
        readonly cpu_feature_info: Layout<number[]>;
    }>;
    readonly xsave_features: StructLayout<{
        head: typeof ExtendedOptionHead;
    } & {
        readonly xsave_supported_components: "u64";
        readonly xsave_area_max_size: "u32";
        readonly xsave_features: "u32";
    }>;
    readonly avx10_features: StructLayout<{
        head: typeof ExtendedOptionHead;
    } & {
        readonly avx10_feature_info: Layout<number[]>;
    }>;
}>;
export declare const ProcInfoX86FeatureInfo: StructLayout<{
    head: typeof ExtendedOptionHead;
} & {
    readonly cpu_feature_info: Layout<number[]>;
}>;
export declare const ProcInfoXSaveFeatures: StructLayout<{
    head: typeof ExtendedOptionHead;
} & {
    readonly xsave_supported_components: "u64";
    readonly xsave_area_max_size: "u32";
    readonly xsave_features: "u32";
}>;
export declare const RESOURCE_LIMIT_EXHAUSTED = -8;
export declare type RightCheck<T> = (object: T) => boolean;
declare const SIGNATURES: {
    readonly IdentifyHandle: readonly [
        0,
        "word"
    ];
    readonly ShareHandle: readonly [
        1,
        "word"
    ];
    readonly UpgradeSharedHandle: readonly [
        2,
        "word"
    ];
    readonly ReleaseSharedHandle: readonly [
        3,
        "word"
    ];
    readonly CheckHandleRight: readonly [
        8,
        "word",
        "KStr"
    ];
    readonly DropHandleRight: readonly [
        9,
        "word",
        "KStr"
    ];
    readonly DropAllHandleRights: readonly [
        10,
        "word"
    ];
    readonly RecheckPermissions: readonly [
        11,
        "word"
    ];
    readonly GrantHandleRight: readonly [
        12,
        "word",
        "KStr"
    ];
    readonly DuplicateHandle: readonly [
        13,
        "word"
    ];
    readonly CloseHandle: readonly [
        14,
        "word"
    ];
    readonly CreateSecurityContext: readonly [
        16
    ];
    readonly GetCurrentSecurityContext: readonly [
        19
    ];
    readonly CheckKernelPermission: readonly [
        20,
        "word",
        "KStr"
    ];
    readonly CheckProcessPermission: readonly [
        21,
        "word",
        "KStr",
        "word"
    ];
    readonly CheckThreadPermission: readonly [
        22,
        "word",
        "KStr",
        "word"
    ];
    readonly GrantKernelPermission: readonly [
        23,
        "word",
        "KStr"
    ];
    readonly GrantProcessPermission: readonly [
        24,
        "word",
        "KStr",
        "word"
    ];
    readonly GrantThreadPermission: readonly [
        25,
        "word",
        "KStr",
        "word"
    ];
    readonly DropKernelPermission: readonly [
        26,
        "word",
        "KStr"
    ];
    readonly DropProcessPermission: readonly [
        27,
        "word",
        "KStr",
        "word"
    ];
    readonly DropThreadPermission: readonly [
        28,
        "word",
        "KStr",
        "word"
    ];
    readonly SetResourceLimit: readonly [
        29,
        "word",
        "KStr",
        "word"
    ];
    readonly GetResourceLimit: readonly [
        30,
        "word",
        "KStr"
    ];
    readonly CheckResourceLimit: readonly [
        31,
        "word",
        "KStr",
        "word"
    ];
    readonly DetachResourceLimits: readonly [
        32,
        "word"
    ];
    readonly InstallSecurityContext: readonly [
        33,
        "word"
    ];
    readonly RevokeKernelPermission: readonly [
        34,
        "word",
        "KStr"
    ];
    readonly RevokeProcessPermission: readonly [
        35,
        "word",
        "KStr",
        "word"
    ];
    readonly RevokeThreadPermission: readonly [
        36,
        "word",
        "KStr",
        "word"
    ];
    readonly GetSystemInfo: readonly [
        48,
        "KSlice"
    ];
    readonly GetProcessorInfo: readonly [
        49,
        "int",
        "KSlice"
    ];
    readonly SetSysConfig: readonly [
        56,
        "KSlice"
    ];
    readonly GetProvidedSysConfig: readonly [
        57,
        "KSlice"
    ];
    readonly GetActiveSysConfig: readonly [
        58,
        "KSlice"
    ];
    readonly UnmanagedException: readonly [
        64,
        "word"
    ];
    readonly RaiseSynchronousException: readonly [
        65,
        "word",
        "word"
    ];
    readonly SetExceptionHandler: readonly [
        66,
        "function",
        "KSlice"
    ];
    readonly ExceptGetGpReg: readonly [
        67,
        "word",
        "word"
    ];
    readonly ExceptGetReg: readonly [
        68,
        "word",
        "word",
        "word",
        "word"
    ];
    readonly ExceptSetGpReg: readonly [
        69,
        "word",
        "word",
        "word"
    ];
    readonly ExceptSetReg: readonly [
        70,
        "word",
        "word",
        "word",
        "word"
    ];
    readonly ExceptResumeAt: readonly [
        71,
        "word",
        "word"
    ];
    readonly DispatchSystemCalls: readonly [
        112,
        "KSlice"
    ];
};
export declare interface SubsystemDefinition {
    readonly name: string;
    readonly uuid: Uuid;
    readonly number?: number;
    readonly version?: bigint;
    readonly functions: Readonly<Record<string, FunctionDefinition>>;
    readonly errors?: Readonly<Record<string, ErrorDefinition>>;
}
export declare const SYS_CONFIG_OPTION_FLAG_IGNORE_VALIDITY = 65536;
export declare const SYS_CONFIG_REQUIRE_X86_THREAD_EXTENSIONS: Uuid;
export declare const SysConfigOption: StructLayout<{
    readonly head: StructLayout<{
        readonly ty: StructLayout<{
            readonly minor: "u64";
            readonly major: "u64";
        }>;
        readonly flags: "u32";
        readonly pad: Layout<number[]>;
    }>;
    readonly x86_extensions: StructLayout<{
        readonly head: StructLayout<{
            readonly ty: StructLayout<{
                readonly minor: "u64";
                readonly major: "u64";
            }>;
            readonly flags: "u32";
            readonly pad: Layout<number[]>;
        }>;
        readonly special_flags: "u32";
        readonly base_extensions: "u32";
        readonly xsave_extensions: "u64";
        readonly pad: Layout<number[]>;
    }>;
}>;
export declare const SysConfigRequireX86ThreadExtensions: StructLayout<{
    readonly head: StructLayout<{
        readonly ty: StructLayout<{
            readonly minor: "u64";
            readonly major: "u64";
        }>;
        readonly flags: "u32";
        readonly pad: Layout<number[]>;
    }>;
    readonly special_flags: "u32";
    readonly base_extensions: "u32";
    readonly xsave_extensions: "u64";
    readonly pad: Layout<number[]>;
}>;
export declare const SYSINFO_OPTION_FLAG_SKIP = 65536;
export declare const SYSINFO_REQUEST_ARCH_INFO: Uuid;
export declare const SYSINFO_REQUEST_COMPUTER_NAME: Uuid;
export declare const SYSINFO_REQUEST_KERNEL_SPEC: Uuid;
export declare const SYSINFO_REQUEST_KERNEL_VENDOR: Uuid;
export declare const SYSINFO_REQUEST_OS_VERSION: Uuid;
export declare const SYSINFO_REQUEST_PHYSICAL_INFO: Uuid;
export declare const SysInfoRequest: StructLayout<{
    readonly head: StructLayout<{
        readonly ty: StructLayout<{
            readonly minor: "u64";
            readonly major: "u64";
        }>;
        readonly flags: "u32";
        readonly pad: Layout<number[]>;
    }>;
    readonly arch_info: StructLayout<{
        head: typeof ExtendedOptionHead;
    } & {
        readonly arch_id: StructLayout<{
            readonly minor: "u64";
            readonly major: "u64";
        }>;
        readonly arch_version: "u32";
        readonly processor_string: StructLayout<{
            readonly buf: "ptr";
            readonly len: "u32";
        }>;
    }>;
    readonly os_version: StructLayout<{
        head: typeof ExtendedOptionHead;
    } & {
        readonly osvendor_name: StructLayout<{
            readonly buf: "ptr";
            readonly len: "u32";
        }>;
        readonly os_major: "u32";
        readonly os_minor: "u32";
    }>;
    readonly kernel_vendor: StructLayout<{
        head: typeof ExtendedOptionHead;
    } & {
        readonly kvendor_name: StructLayout<{
            readonly buf: "ptr";
            readonly len: "u32";
        }>;
        readonly build_id: StructLayout<{
            readonly minor: "u64";
            readonly major: "u64";
        }>;
        readonly kernel_major: "u32";
        readonly kernel_minor: "u32";
    }>;
    readonly kernel_spec: StructLayout<{
        head: typeof ExtendedOptionHead;
    } & {
        readonly kernel_spec_name: StructLayout<{
            readonly buf: "ptr";
            readonly len: "u32";
        }>;
        readonly kernel_spec_version: "u32";
        readonly core_subsys_avail: "u16";
        readonly pad: Layout<number[]>;
    }>;
    readonly computer_name: StructLayout<{
        head: typeof ExtendedOptionHead;
    } & {
        readonly hostname: StructLayout<{
            readonly buf: "ptr";
            readonly len: "u32";
        }>;
        readonly sys_id: StructLayout<{
            readonly minor: "u64";
            readonly major: "u64";
        }>;
        readonly sys_display_name: StructLayout<{
            readonly buf: "ptr";
            readonly len: "u32";
        }>;
        readonly sys_label: StructLayout<{
            readonly buf: "ptr";
            readonly len: "u32";
        }>;
    }>;
    readonly supported_subsystem: StructLayout<{
        head: typeof ExtendedOptionHead;
    } & {
        readonly subsys_version: "u64";
        readonly subsystem_no: "u16";
        readonly max_sysno: "u16";
    }>;
    readonly physical_info: StructLayout<{
        head: typeof ExtendedOptionHead;
    } & {
        readonly physical_core_count: "u32";
        readonly logical_core_count: "u32";
        readonly discrete_processor_count: "u32";
    }>;
    readonly processor_info: StructLayout<{
        readonly head: StructLayout<{
            readonly ty: StructLayout<{
                readonly minor: "u64";
                readonly major: "u64";
            }>;
            readonly flags: "u32";
            readonly pad: Layout<number[]>;
        }>;
        readonly x86_features: StructLayout<{
            head: typeof ExtendedOptionHead;
        } & {
            readonly cpu_feature_info: Layout<number[]>;
        }>;
        readonly xsave_features: StructLayout<{
            head: typeof ExtendedOptionHead;
        } & {
            readonly xsave_supported_components: "u64";
            readonly xsave_area_max_size: "u32";
            readonly xsave_features: "u32";
        }>;
        readonly avx10_features: StructLayout<{
            head: typeof ExtendedOptionHead;
        } & {
            readonly avx10_feature_info: Layout<number[]>;
        }>;
    }>;
}>;
export declare const SysInfoRequestArchInfo: StructLayout<{
    head: typeof ExtendedOptionHead;
} & {
    readonly arch_id: StructLayout<{
        readonly minor: "u64";
        readonly major: "u64";
    }>;
    readonly arch_version: "u32";
    readonly processor_string: StructLayout<{
        readonly buf: "ptr";
        readonly len: "u32";
    }>;
}>;
export declare const SysInfoRequestComputerName: StructLayout<{
    head: typeof ExtendedOptionHead;
} & {
    readonly hostname: StructLayout<{
        readonly buf: "ptr";
        readonly len: "u32";
    }>;
    readonly sys_id: StructLayout<{
        readonly minor: "u64";
        readonly major: "u64";
    }>;
    readonly sys_display_name: StructLayout<{
        readonly buf: "ptr";
        readonly len: "u32";
    }>;
    readonly sys_label: StructLayout<{
        readonly buf: "ptr";
        readonly len: "u32";
    }>;
}>;
export declare const SysInfoRequestKernelSpec: StructLayout<{
    head: typeof ExtendedOptionHead;
} & {
    readonly kernel_spec_name: StructLayout<{
        readonly buf: "ptr";
        readonly len: "u32";
    }>;
    readonly kernel_spec_version: "u32";
    readonly core_subsys_avail: "u16";
    readonly pad: Layout<number[]>;
}>;
export declare const SysInfoRequestKernelVendor: StructLayout<{
    head: typeof ExtendedOptionHead;
} & {
    readonly kvendor_name: StructLayout<{
        readonly buf: "ptr";
        readonly len: "u32";
    }>;
    readonly build_id: StructLayout<{
        readonly minor: "u64";
        readonly major: "u64";
    }>;
    readonly kernel_major: "u32";
    readonly kernel_minor: "u32";
}>;
export declare const SysInfoRequestOsVersion: StructLayout<{
    head: typeof ExtendedOptionHead;
} & {
    readonly osvendor_name: StructLayout<{
        readonly buf: "ptr";
        readonly len: "u32";
    }>;
    readonly os_major: "u32";
    readonly os_minor: "u32";
}>;
export declare const SysInfoRequestPhysicalInfo: StructLayout<{
    head: typeof ExtendedOptionHead;
} & {
    readonly physical_core_count: "u32";
    readonly logical_core_count: "u32";
    readonly discrete_processor_count: "u32";
}>;
export declare const SysInfoRequestSupportedSubsystem: StructLayout<{
    head: typeof ExtendedOptionHead;
} & {
    readonly subsys_version: "u64";
    readonly subsystem_no: "u16";
    readonly max_sysno: "u16";
}>;
export declare type SysResult = number;
export declare interface SysResult2<Value = number> {
    readonly status: SysResult;
    readonly value: Value;
}
export declare const SYSTEM_FUNCTIONS: Readonly<Record<FunctionName, number>>;
export declare const SystemFunction: StructLayout<{
    readonly number_and_status: "i32";
    readonly value: "ptr";
    readonly params: Layout<number[]>;
}>;
export declare class Thread implements Disposable {
    readonly id: number;
    readonly registers: Uint32Array<ArrayBuffer>;
    private state;
    private fatal;
    get principal(): Uuid | undefined;
    get ended(): boolean;
    get exception(): ExceptionStatusInfo | null;
    run<Result>(work: () => Result): Result;
    end(): void;
    [Symbol.dispose](): void;
}
export declare class ThreadEnded extends Error {
    readonly thread: Thread;
    readonly name = "ThreadEnded";
}
export declare interface ThreadOptions {
    readonly principal?: Uuid;
}
export declare const UNSUPPORTED_KERNEL_FUNCTION = -12;
export declare class UserMemory {
    private readonly platform;
    constructor(platform: Platform);
    isAccessible(ptr: Ptr, size: number, align?: number): boolean;
    checkSlice(slice: KSlice, element: Pick<Layout<unknown>, "size" | "align">): SysResult;
    readKStr(text: KStr): string | SysResult;
    writeKStrBuf(out: Ptr, text: string): SysResult;
    writeKSliceBuf<T>(out: Ptr, element: Layout<T>, values: readonly LayoutInput<T>[]): SysResult;
    serveOptions(options: KSlice, set: OptionSet): SysResult;
    private serveOption;
    private fill;
}
export declare interface Uuid {
    readonly minor: bigint;
    readonly major: bigint;
}
export declare const Uuid: StructLayout<{
    readonly minor: "u64";
    readonly major: "u64";
}>;
export declare function uuidEquals(a: Uuid, b: Uuid): boolean;
export declare const WideHandle: StructLayout<{
    readonly hdl: "ptr";
    readonly pad: Layout<number[]>;
}>;
export {};
