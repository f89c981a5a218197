import { AbiTable } from "@undercroft/platform-x86/abi";
import { kcond } from "@undercroft/kcore";
import { kmkind } from "@undercroft/kcore";
import { kmptr } from "@undercroft/kcore";
import { kokay } from "@undercroft/kcore";
import { kscond_bad_base } from "@undercroft/kcore";
import { kscond_bad_rule } from "@undercroft/kcore";
import { kscond_empty } from "@undercroft/kcore";
import { kscond_fail } from "@undercroft/kcore";
import { kscond_no_room } from "@undercroft/kcore";
import { kscond_not_a_number } from "@undercroft/kcore";
import { kscond_ok } from "@undercroft/kcore";
import { kscond_out_of_range } from "@undercroft/kcore";
import { kscond_overflow } from "@undercroft/kcore";
import { ksraw } from "@undercroft/kcore";
import { ksrawLayout } from "@undercroft/kcore";
import { kstr as kstr_2 } from "@undercroft/kcore";
import { kstrLayout } from "@undercroft/kcore";
import { Platform } from "@undercroft/platform-x86";
import { Plugin as Plugin_2 } from "@undercroft/platform-x86";
import { Ptr } from "@undercroft/platform-x86";
import { StoredText } from "@undercroft/kcore";
import { Str } from "@undercroft/platform-x86";
import { StructLayout } from "@undercroft/platform-x86";
import { Text as Text_2 } from "@undercroft/kcore";
export declare const abi: AbiTable<unknown>;
export declare type BufferArgument = Ptr | Partial<ksbuf>;
declare interface BufferFunctions {
    kscomp(count: number, chain: Pieces, buffer: BufferArgument): Ptr;
    kscompc(count: number, chain: Pieces, buffer: BufferArgument): Ptr;
    kscopy(buffer: BufferArgument, text: Text_2): kscond;
    ksappend(buffer: BufferArgument, text: Text_2): kscond;
    ksbuffree(buffer: BufferArgument): void;
}
export declare type ChainArgument = Ptr | Partial<kschain>;
declare interface ChainFunctions {
    kschainadd(chain: ChainArgument, text: StoredText): kscond;
    kschainpop(chain: ChainArgument): kscond;
    kschainlen(chain: ChainArgument): number;
    kschainfree(chain: ChainArgument): void;
    kssplit(text: StoredText, separator: Text_2, chain: ChainArgument): kscond;
    kswords(text: StoredText, set: Str, chain: ChainArgument): kscond;
    ksjoin(chain: ChainArgument, separator: Text_2, buffer: BufferArgument): Ptr;
}
declare interface IntegerFunctions {
    kstoint(text: Text_2, base?: number): ksint;
    kstouint(text: Text_2, base?: number): ksint;
    ksfromint(buffer: BufferArgument, value: number | bigint, base?: number): kscond;
    ksfromuint(buffer: BufferArgument, value: number | bigint, base?: number): kscond;
}
export { kokay };
export declare type ksalloc = number;
export declare const ksalloc_alloc = 1;
export declare const ksalloc_static = 0;
export declare interface ksbuf extends StorageFields {
    size: number;
    buf: Ptr;
    strat: ksalloc;
    len: number;
    cond: kscond;
}
export declare const ksbufLayout: StructLayout<{
    readonly size: "u32";
    readonly buf: "ptr";
    readonly strat: "u32";
    readonly rule: "u32";
    readonly where: "ptr";
    readonly len: "u32";
    readonly cond: "u32";
    readonly mem: StructLayout<{
        readonly kind: "u32";
        readonly ref: "ptr";
        readonly cell: "ptr";
    }>;
}>;
export declare interface kschain extends StorageFields {
    kind: kschain_kind;
    ptrs: Ptr;
    ptrc: number;
    size: number;
    last: Ptr;
}
export declare type kschain_kind = number;
export declare const kschain_kind_block = 0;
export declare const kschain_kind_linked = 1;
export declare const kschainLayout: StructLayout<{
    readonly kind: "u32";
    readonly rule: "u32";
    readonly ptrs: "ptr";
    readonly ptrc: "u32";
    readonly size: "u32";
    readonly where: "ptr";
    readonly last: "ptr";
    readonly mem: StructLayout<{
        readonly kind: "u32";
        readonly ref: "ptr";
        readonly cell: "ptr";
    }>;
}>;
export declare type kscond = kcond;
export { kscond_bad_base };
export { kscond_bad_rule };
export { kscond_empty };
export { kscond_fail };
export { kscond_no_room };
export { kscond_not_a_number };
export { kscond_ok };
export { kscond_out_of_range };
export { kscond_overflow };
export declare interface ksint {
    cond: kscond;
    value: bigint;
}
export { ksraw };
export { ksrawLayout };
export declare type kstr = kstr_2;
export declare const kstr: Plugin_2<KstrApi, never>;
export declare interface KstrApi extends StringFunctions, SearchFunctions, BufferFunctions, ChainFunctions, IntegerFunctions {
}
export { kstrLayout };
export declare type Pieces = Ptr | readonly Text_2[];
declare interface SearchFunctions {
    kscmp(a: Text_2, b: Text_2): number;
    ksfind(text: Text_2, needle: Text_2, from?: number): number;
    ksfindc(text: Text_2, byte: number, from?: number): number;
    ksfindlastc(text: Text_2, byte: number): number;
    kscount(text: Text_2, needle: Text_2): number;
    kscountc(text: Text_2, byte: number): number;
}
declare abstract class Storage_2 implements StorageFields {
    rule: kmkind;
    where: Ptr;
    mem: kmptr;
    private relocate;
    private allocators;
}
declare interface StorageFields {
    rule: kmkind;
    where: Ptr;
    mem: kmptr;
}
export { StoredText };
export declare class StringBuffer extends Storage_2 implements ksbuf, Disposable {
    size: number;
    buf: Ptr;
    strat: ksalloc;
    len: number;
    cond: kscond;
    constructor(platform: Platform, fields?: Partial<ksbuf>);
    append(text: Text_2): kscond;
    assign(text: Text_2): kscond;
    reserve(length: number): kscond;
    clear(): void;
    view(): ksraw;
    toString(): string;
    [Symbol.dispose](): void;
    private endAt;
}
export declare class StringChain extends Storage_2 implements kschain, Iterable<ksraw>, Disposable {
    kind: kschain_kind;
    ptrs: Ptr;
    ptrc: number;
    size: number;
    last: Ptr;
    private readonly memory;
    constructor(platform: Platform, fields?: Partial<kschain>);
    push(text: StoredText): kscond;
    pop(): kscond;
    clear(): void;
    byteLength(): number;
    join(buffer: StringBuffer, separator?: Text_2): kscond;
    [Symbol.iterator](): Generator<ksraw>;
    [Symbol.dispose](): void;
    private after;
    private sizeAt;
    private growBlock;
    private addNode;
    private linkFromLast;
}
declare interface StringFunctions {
    kstr(text: Str): kstr_2;
    kswrap(text: Ptr): kstr_2;
    kstoraw(text: StoredText): ksraw;
    Kstr(literal: string): kstr_2;
    ksref(source: kmptr | StoredText): kstr_2;
    ksdup(text: Text_2, kind?: kmkind, where?: Ptr): kstr_2;
    kslen(text: Text_2): number;
    ksmeasure(address: Ptr): number;
    ksslice(text: StoredText, start: number, end?: number): kstr_2;
    kstrim(text: StoredText, set?: Str | null): kstr_2;
    ksread(text: Text_2): string;
}
export { Text_2 as Text };
export {};
