import { AbiTable } from "@undercroft/platform-x86/abi";
import { Plugin as Plugin_2 } from "@undercroft/platform-x86";
import { Ptr } from "@undercroft/platform-x86";
import { Scratch } from "@undercroft/platform-x86";
import { Str } from "@undercroft/platform-x86";
import { StructLayout } from "@undercroft/platform-x86";
import { Vararg } from "@undercroft/platform-x86";
export declare const abi: AbiTable<unknown>;
declare interface ConversionFunctions {
    b2long(str: Ptr, len: number): number;
    b2int(str: Ptr, len: number): number;
    long2b(i: number, str: Ptr, len: number): Ptr;
    int2b(i: number, str: Ptr, len: number): Ptr;
    b2dbl(str: Ptr, len: number): number;
    dbl2b(dbl: number, str: Ptr, len: number): Ptr;
}
declare type DoubleFormatName = "ieee754" | "system370";
export declare interface Keykos extends ConversionFunctions, LliFunctions, StringConversions, StringEditing, StringSearching, TraceFunctions {
}
export declare const keykos: Plugin_2<Keykos, KeykosOptions>;
export declare interface KeykosOptions {
    readonly doubles?: DoubleFormatName;
}
export declare const LLI: StructLayout<{
    readonly hi: "u32";
    readonly low: "u32";
}>;
declare interface LliFunctions {
    lliadd(a: Ptr, b: Ptr): void;
    llisub(a: Ptr, b: Ptr): void;
    llicmp(a: Ptr, b: Ptr): number;
    llilsl(a: Ptr, b: number): void;
    llilsr(a: Ptr, b: number): void;
    llitimes(term1: number, term2: number, product: Ptr): void;
    llidiv(dividend: Ptr, divisor: number, quotient: Ptr, remainder: Ptr): number;
    b2lli(str: Ptr, len: number, value: Ptr): void;
    lli2b(i: Ptr, str: Ptr, len: number): Ptr;
}
export declare const RCOLWRITE = 2;
declare type Source = Ptr | string;
declare interface StringConversions {
    STRING(maxlen: number, text?: string | Uint8Array, scratch?: Scratch): Ptr;
    sstrtext(str: Ptr): string;
    c2s(charstr: Str, str: Ptr): void;
    s2c(str: Source, charstr: Ptr): void;
    bs2int(str: Source, len: number): number;
    bs2dbl(str: Source, len: number): number;
    int2bs(i: number, str: Ptr, len: number): Ptr;
    dbl2bs(dbl: number, str: Ptr, len: number): Ptr;
}
declare interface StringEditing {
    szero(str: Ptr): void;
    sstrapc(dst: Ptr, c: number): void;
    sstrcat(dst: Ptr, src: Source): Ptr;
    sstrcpy(dst: Ptr, src: Source): Ptr;
    substr(dst: Ptr, src: Source, pos: number, len: number): Ptr;
    lsubstr(dst: Ptr, pos: number, len: number, src: Source): Ptr;
    sstrtok(src: Source, offset: number, charset: Str, token: Ptr): number;
}
declare interface StringSearching {
    sstrlen(str: Source): number;
    sstrmax(str: Ptr): number;
    selemnt(str: Ptr, pos: number): Ptr;
    sindex(str: Ptr, chr: number): Ptr;
    srindex(str: Ptr, chr: number): Ptr;
    sstrpos(str: Source, chr: number): number;
    sstrrpos(str: Source, chr: number): number;
    sstrspn(str: Source, charset: Str): number;
    sstrcspn(str: Source, charset: Str): number;
    sstrpbrk(str: Ptr, charset: Str): Ptr;
    sstrcmp(s: Source, t: Source): number;
    sstrncmp(s: Source, t: Source, max: number): number;
}
export declare const SYSPWRITE = 1;
declare interface TraceFunctions {
    _traceon: number;
    _sysp: number;
    _rcol: number;
    dotrace(flags: number): number;
    notrace(flags: number): number;
    trace(termkey: number, rcolkey: number, control: Str, ...args: Vararg[]): number;
    _trace(control: Str, ...args: Vararg[]): number;
    openTerminalKey(fd: number, key?: number): number;
    openRecordKey(key?: number): number;
    closeKey(key: number): number;
    countRecords(key: number): number;
    readRecord(key: number, index: number, str: Ptr): number;
}
export {};
