import { AbiTable } from "@undercroft/platform-x86/abi";
import type { Condition } from "@undercroft/platform-x86";
import type { ConditionSet } from "@undercroft/platform-x86";
import { Declaration } from "@undercroft/platform-x86/abi";
import type { Kernels } from "@undercroft/platform-x86";
import { Platform } from "@undercroft/platform-x86";
import { Plugin as Plugin_2 } from "@undercroft/platform-x86";
import { Ptr } from "@undercroft/platform-x86";
import { Str } from "@undercroft/platform-x86";
import { StructLayout } from "@undercroft/platform-x86";
import { SyscallResult } from "@undercroft/platform-x86";
export declare const abi: AbiTable<unknown>;
declare interface ConditionLookup {
    kokay(cond: kcond): boolean;
    kfailed(cond: kcond): boolean;
    kdescribe(cond: kcond): Condition | undefined;
    kcondmodule(cond: kcond): string;
    kcondname(cond: kcond): string;
    kcondmessage(cond: kcond): string;
}
export declare function enumOf(name: string, module: object): Declaration;
declare interface Files {
    kioopen(path: Str, mode: number): kiores;
    kiopipe(): kiores;
    kioclose(chan: kiochan): kcond;
    kiofinish(chan: kiochan): kcond;
}
export declare const k_platform_syscall_brk = 45;
export declare const k_platform_syscall_exit = 1;
export declare const k_platform_syscall_mmap = 192;
export declare const k_platform_syscall_munmap = 91;
export declare const k_platform_syscall_read = 3;
export declare const k_platform_syscall_write = 4;
export declare const katoms_arch: {
    readonly x86: "x86";
    readonly arm: "ARM";
    readonly mips: "MIPS";
    readonly ia64: "Itanium";
    readonly ppc: "PowerPC";
};
export declare const katoms_os: {
    readonly lin: "Linux";
    readonly hai: "Haiku";
    readonly and: "Android";
    readonly fbsd: "FreeBSD";
    readonly nbsd: "NetBSD";
    readonly obsd: "OpenBSD";
    readonly dar: "Darwin";
    readonly dos: "MS-DOS";
    readonly fdos: "FreeDOS";
    readonly win: "Windows";
    readonly mgw: "Windows MinGW";
};
export declare const kbad_config = 78;
export declare const kbad_create = 73;
export declare const kbad_data = 65;
export declare const kbad_host = 68;
export declare const kbad_input = 66;
export declare const kbad_io = 74;
export declare const kbad_mem = 71;
export declare const kbad_ok = 0;
export declare const kbad_os = 71;
export declare const kbad_osfile = 72;
export declare const kbad_perm = 77;
export declare const kbad_protocol = 76;
export declare const kbad_service = 69;
export declare const kbad_software = 70;
export declare const kbad_temp = 75;
export declare const kbad_usage = 64;
export declare const kbad_user = 67;
export declare const kcli_cond_bad_file = 522;
export declare const kcli_cond_bad_number = 516;
export declare const kcli_cond_bad_set = 512;
export declare const kcli_cond_bad_word = 518;
export declare const kcli_cond_extra_param = 521;
export declare const kcli_cond_extra_value = 515;
export declare const kcli_cond_fail = 511;
export declare const kcli_cond_forbidden_param = 520;
export declare const kcli_cond_help = 509;
export declare const kcli_cond_missing_param = 519;
export declare const kcli_cond_missing_value = 514;
export declare const kcli_cond_ok = 508;
export declare const kcli_cond_out_of_range = 517;
export declare const kcli_cond_too_deep = 523;
export declare const kcli_cond_unknown_option = 513;
export declare const kcli_cond_version = 510;
export declare const kcliConditions: ConditionSet;
export declare type kcond = number;
export declare const kcond_fail = 1;
export declare const kcond_ok = 0;
export declare interface Kcore extends ConditionLookup, Launcher, SystemCalls, Transfers, Files, Terminal {
    kiofd(input: number, output: number): kiochan;
}
export declare const kcore: Plugin_2<Kcore, never>;
export declare function kdescribe(code: kcond): Condition | undefined;
export declare interface kenv {
    readonly std: kiochan;
    readonly err: kiochan;
    readonly argc: sz;
    readonly argv: Ptr;
    readonly args: readonly string[];
    readonly vars: Ptr;
    readonly env: Ptr;
    readonly platform: Platform;
}
export declare const kglobal_module_offset = 127;
export declare interface kiochan {
    in: kiostream;
    out: kiostream;
}
export declare const kiochanLayout: StructLayout<{
    readonly in: StructLayout<{
        readonly kind: "u32";
        readonly fd: "i32";
    }>;
    readonly out: StructLayout<{
        readonly kind: "u32";
        readonly fd: "i32";
    }>;
}>;
export declare const kiocond_fail = 385;
export declare const kiocond_fail_closed_stream = 386;
export declare const kiocond_fail_end_of_stream = 388;
export declare const kiocond_fail_exists = 391;
export declare const kiocond_fail_folder = 392;
export declare const kiocond_fail_forbidden = 390;
export declare const kiocond_fail_invalid = 387;
export declare const kiocond_fail_no_room = 394;
export declare const kiocond_fail_no_space = 393;
export declare const kiocond_fail_not_found = 389;
export declare const kiocond_fail_unsupported = 395;
export declare const kiocond_interrupt = 384;
export declare const kiocond_ok = 381;
export declare const kiocond_partial = 382;
export declare const kiocond_poll = 383;
export declare function kiofd(input: number, output: number): kiochan;
export declare const kiomode_append = 2;
export declare const kiomode_create = 4;
export declare const kiomode_read = 0;
export declare const kiomode_update = 3;
export declare const kiomode_write = 1;
export declare interface kiores {
    cond: kcond;
    chan: kiochan;
}
export declare interface kiostream {
    kind: number;
    fd: number;
}
export declare const kiostream_kind_closed = 0;
export declare const kiostream_kind_fd = 1;
export declare interface kioterminal {
    terminal: boolean;
    styled: boolean;
    columns: number;
}
export declare const kmcond_bad_address = 131;
export declare const kmcond_bad_kind = 132;
export declare const kmcond_cycle = 134;
export declare const kmcond_fail = 129;
export declare const kmcond_no_room = 130;
export declare const kmcond_ok = 127;
export declare const kmcond_shared = 135;
export declare const kmcond_too_large = 133;
export declare const kmcond_unnecessary = 128;
export declare const kmemConditions: ConditionSet;
export declare type kmkind = number;
export declare const kmkind_heap = 1;
export declare const kmkind_linear = 5;
export declare const kmkind_none = 0;
export declare const kmkind_pool = 2;
export declare const kmkind_ref = 3;
export declare const kmkind_tree = 4;
export declare interface kmptr {
    kind: kmkind;
    ref: Ptr;
    cell: Ptr;
}
export declare const kmptr_kind_static = 0;
export declare const kmptrLayout: StructLayout<{
    readonly kind: "u32";
    readonly ref: "ptr";
    readonly cell: "ptr";
}>;
export declare function kokay(cond: kcond): boolean;
export declare function kpaint(style: kstyle, text: string): string;
export declare const kscond_bad_base = 260;
export declare const kscond_bad_rule = 258;
export declare const kscond_empty = 259;
export declare const kscond_fail = 255;
export declare const kscond_no_room = 257;
export declare const kscond_not_a_number = 261;
export declare const kscond_ok = 254;
export declare const kscond_out_of_range = 262;
export declare const kscond_overflow = 256;
export declare interface ksraw {
    size: sz;
    ptr: Ptr;
}
export declare const ksrawLayout: StructLayout<{
    readonly size: "u32";
    readonly ptr: "ptr";
}>;
export declare interface kstr {
    size: sz;
    ptr: kmptr;
}
export declare const kstrConditions: ConditionSet;
export declare const kstrLayout: StructLayout<{
    readonly size: "u32";
    readonly ptr: StructLayout<{
        readonly kind: "u32";
        readonly ref: "ptr";
        readonly cell: "ptr";
    }>;
}>;
export declare type kstyle = number;
export declare const kstyle_black = 7680;
export declare const kstyle_blue = 8704;
export declare const kstyle_bold = 1;
export declare const kstyle_cyan = 9216;
export declare const kstyle_dim = 2;
export declare const kstyle_green = 8192;
export declare const kstyle_italic = 4;
export declare const kstyle_magenta = 8960;
export declare const kstyle_plain = 0;
export declare const kstyle_red = 7936;
export declare const kstyle_reverse = 16;
export declare const kstyle_underline = 8;
export declare const kstyle_white = 9472;
export declare const kstyle_yellow = 8448;
export declare const ktarget: {
    readonly os: "lin";
    readonly arch: "x86";
    readonly bits: 32;
};
export declare interface kvar {
    name: kstr;
    val: kstr;
    platform: Ptr;
}
export declare const kvarLayout: StructLayout<{
    readonly name: StructLayout<{
        readonly size: "u32";
        readonly ptr: StructLayout<{
            readonly kind: "u32";
            readonly ref: "ptr";
            readonly cell: "ptr";
        }>;
    }>;
    readonly val: StructLayout<{
        readonly size: "u32";
        readonly ptr: StructLayout<{
            readonly kind: "u32";
            readonly ref: "ptr";
            readonly cell: "ptr";
        }>;
    }>;
    readonly platform: "ptr";
}>;
declare interface Launcher {
    klaunch(entry: (env: kenv) => stat, options?: LaunchOptions): stat;
    klaunch(entry: (env: kenv) => stat | Promise<stat>, options?: LaunchOptions): stat | Promise<stat>;
    kstop(status: stat): never;
    kgetvar(env: Pick<kenv, "vars">, name: Str): Ptr;
}
export declare interface LaunchOptions {
    readonly args?: readonly string[];
    readonly vars?: Variables;
}
declare type Numeric = number | bigint;
export declare type s128 = bigint;
export declare const s128: (value: Numeric) => s128;
export declare type s16 = number;
export declare const s16: (value: Numeric) => s16;
export declare type s32 = number;
export declare const s32: (value: Numeric) => s32;
export declare type s64 = bigint;
export declare const s64: (value: Numeric) => s64;
export declare type s8 = number;
export declare const s8: (value: Numeric) => s8;
export declare type stat = u8;
export declare const stat: (value: Numeric) => u8;
export declare type StoredText = kstr | ksraw | Ptr;
export declare type sword = s32;
export declare const sword: (value: Numeric) => s32;
declare interface SystemCalls {
    k_platform_syscall(call: number, valency: number, args: Words): SyscallResult;
    k_platform_syscall_raw(result: Ptr, error: Ptr, call: number, valency: number, args: Words): void;
}
export declare type sz = u32;
export declare const sz: (value: Numeric) => u32;
declare interface Terminal {
    kioterm(chan: kiochan): kioterminal;
    kiostyle(chan: kiochan, style: kstyle): kcond;
    kiopaint(chan: kiochan, style: kstyle, text: string): string;
}
declare type Text_2 = kstr | ksraw | Str;
export { Text_2 as Text };
export declare function textSize(kernels: Kernels, text: StoredText): number;
export declare function textStart(text: StoredText): Ptr;
declare interface Transfers {
    kiosend(chan: kiochan, data: Text_2 | Uint8Array, count?: Ptr | null): kcond;
    kiosendall(chan: kiochan, data: Text_2 | Uint8Array, count?: Ptr | null): kcond;
    kiorecv(chan: kiochan, buffer: ksraw, count?: Ptr | null): kcond;
    kiorecvall(chan: kiochan, buffer: ksraw, count?: Ptr | null): kcond;
}
export declare type u128 = bigint;
export declare const u128: (value: Numeric) => u128;
export declare type u16 = number;
export declare const u16: (value: Numeric) => u16;
export declare type u32 = number;
export declare const u32: (value: Numeric) => u32;
export declare type u64 = bigint;
export declare const u64: (value: Numeric) => u64;
export declare type u8 = number;
export declare const u8: (value: Numeric) => u8;
declare type Variables = Readonly<Record<string, string | undefined>>;
export declare type word = u32;
export declare const word: (value: Numeric) => u32;
declare type Words = Ptr | readonly number[];
export {};
