import { AbiTable } from "@undercroft/platform-x86/abi";
import { Allocator } from "@undercroft/platform-x86";
import { Layout } from "@undercroft/platform-x86";
import { Memory } from "@undercroft/platform-x86";
import { Platform } from "@undercroft/platform-x86";
import { Plugin as Plugin_2 } from "@undercroft/platform-x86";
import { Ptr } from "@undercroft/platform-x86";
import { Str } from "@undercroft/platform-x86";
import { StructLayout } from "@undercroft/platform-x86";
import { Vararg } from "@undercroft/platform-x86";
export declare const abi: AbiTable<unknown>;
export declare class AvlTree implements Iterable<TreeEntry>, Disposable {
    private readonly memory;
    private readonly heap;
    private readonly nodes;
    private readonly walks;
    private count;
    private isInTagOrder;
    constructor(platform: Platform);
    get size(): number;
    get height(): number;
    insert(tag: number, data?: Ptr, size?: number): boolean;
    get(tag: number): TreeEntry | undefined;
    has(tag: number): boolean;
    traverse(order: TreeOrder): Generator<TreeEntry, void>;
    [Symbol.iterator](): Generator<TreeEntry, void>;
    [Symbol.dispose](): void;
    private record;
    private fixWalks;
    private rebalance;
    private raise;
    private describe;
}
declare interface ConfigFunctions {
    CSCstatStr(status: number): Ptr;
    CSCcflags(): Ptr;
    CSCldflags(): Ptr;
    CSClibs(): Ptr;
    CSCversion(): Ptr;
    CSCcredits(): Ptr;
    CSCchkup(): void;
}
export declare interface Csc extends ConfigFunctions, FileFunctions, HashFunctions, IoFunctions, ListFunctions, MathFunctions, MemFunctions, NotifyFunctions, SockFunctions, StringFunctions, SymbolFunctions, SymtabFunctions, SysFunctions, TimerFunctions, TreeFunctions, TreeNodeFunctions {
    errno: number;
    readonly lastError: string;
}
export declare const csc: Plugin_2<Csc, CscOptions>;
export declare const CSC_BADARG = 1;
export declare const CSC_CORRUPT = 2;
export declare const CSC_DATA_DUP = 1129271363;
export declare const CSC_DATA_NODUP = 1313817423;
export declare const CSC_DATA_OK = 0;
export declare const CSC_DATA_RM = 1380795457;
export declare const CSC_DO_PROFILING = 1;
export declare const CSC_DUPKEY = 10;
export declare const CSC_ERROR = -1;
export declare const CSC_FAIL = 0;
export declare const CSC_FALSE = 0;
export declare const CSC_HASH_ASCIIZ_KEY = 1098072905;
export declare const CSC_HASH_INT32_KEY = 1229870129;
export declare const CSC_HIGH_Z = 2;
export declare const CSC_IN = 0;
export declare const CSC_INDETERMINATE = 2;
export declare const CSC_IO_IN = 0;
export declare const CSC_IO_INPUT = 0;
export declare const CSC_IO_NULL = 2;
export declare const CSC_IO_OUT = 1;
export declare const CSC_IO_OUTPUT = 1;
export declare const CSC_LIST_HEAD = 1212498244;
export declare const CSC_LIST_TAIL = 1413564748;
export declare const CSC_NO_PROFILING = 0;
export declare const CSC_NOBIND = 8;
export declare const CSC_NOLISTEN = 9;
export declare const CSC_NOMEM = 3;
export declare const CSC_NOPROT = 6;
export declare const CSC_NOSOCK = 7;
export declare const CSC_NOSVC = 5;
export declare const CSC_NOTFOUND = 4;
export declare const CSC_OFF = 0;
export declare const CSC_OK = 0;
export declare const CSC_ON = 1;
export declare const CSC_OUT = 1;
export declare const CSC_PASS = 1;
export declare const CSC_SHOW_ALL = 2;
export declare const CSC_SHOW_ALLOCATED = 3;
export declare const CSC_SIG_INTERRUPT = 0;
export declare const CSC_SIG_RESTART = 1;
export declare const CSC_TRUE = 1;
export declare const CSC_UNGRADED = 2;
export declare type CSCcmpFnType = (first: Ptr, second: Ptr) => number;
export declare type CSCgenFnType = (first: number, second: number, data: Ptr) => number;
export declare const CSChashKeyUnion: StructLayout<{
    readonly integer: "i32";
    readonly asciiz: "ptr";
}>;
export declare const CSChashStatType: StructLayout<{
    readonly name: Layout<string>;
    readonly profiling: "i32";
    readonly count: "u32";
    readonly nhash: "u32";
    readonly grows: "i32";
    readonly resizes: "u32";
    readonly deletions: "u32";
    readonly insertions: "u32";
    readonly collisions: "u32";
}>;
export declare type CSCmonFnType = (direction: number, monData: Ptr) => unknown;
export declare interface CscOptions {
    readonly debug?: boolean;
    readonly hashSeed?: number;
}
export declare type CSCsigFnType = (signo: number) => void;
export declare const CSCsymbolType: StructLayout<{
    readonly name: "ptr";
    readonly type: "i32";
    readonly valueFlag: "i32";
    readonly dvSize: "u32";
    readonly value: StructLayout<{
        readonly integer: "i32";
        readonly real: "f32";
        readonly pointer: "ptr";
    }>;
}>;
export declare type CSCtagFnType = (tag: number) => Str;
declare interface FileFunctions {
    CSCfileReadLock(fd: number, offset: number | bigint, whence: number, length: number | bigint): number;
    CSCfileWriteLock(fd: number, offset: number | bigint, whence: number, length: number | bigint): number;
    CSCfileUnlock(fd: number, offset: number | bigint, whence: number, length: number | bigint): number;
    CSCfileGetHomeDir(pathSize: number, memList: Ptr, memTag: number): Ptr;
    CSCfileGetUserHomeDir(userName: Str, pathSize: number, memList: Ptr, memTag: number): Ptr;
    CSCfileBaseName(path: Str, memList: Ptr, memTag: number): Ptr;
    CSCfilePathName(path: Str, memList: Ptr, memTag: number): Ptr;
    CSCfileExpandPath(path: Str, pathMax: number, memList: Ptr, memTag: number): Ptr;
    CSCfileOpen(path: Str, mask: number, pathMax: number, memList: Ptr, memTag: number): Ptr;
}
export declare interface HashEntry<Kind extends KeyKind = KeyKind> {
    readonly key: Kind extends "integer" ? number : Ptr;
    readonly item: Ptr;
    readonly size: number;
}
declare interface HashFunctions {
    CSChashNew(name: Str, keySpec: number, size: number, monFunc: CSCmonFnType | null, monData: Ptr, profiling: number): Ptr;
    CSChashDel(hashTable: Ptr): number;
    CSChashStat(hashTable: Ptr, statStruct: Ptr): number;
    CSChashEntryPut(hashTable: Ptr, keyPtr: Ptr, itemPtr: Ptr, itemSize: number): number;
    CSChashEntryGet(hashTable: Ptr, keyPtr: Ptr, itemPtrPtr: Ptr, itemSizePtr: Ptr, memLst: Ptr): number;
    CSChashEntryDel(hashTable: Ptr, keyPtr: Ptr): number;
    CSChashEntryNext(hashTable: Ptr, entry: Ptr): Ptr;
    CSChashEntryStat(entry: Ptr, keyPtrPtr: Ptr, itemPtrPtr: Ptr, itemSizePtr: Ptr): number;
    CSChashRead(fd: number, hashTablePtr: Ptr, monFunc: CSCmonFnType | null, monData: Ptr, profiling: number): number;
    CSChashWrite(fd: number, hashTable: Ptr): number;
    CSChashDump(fd: number, hashTable: Ptr): number;
}
export declare type HashKey<Kind extends KeyKind> = Kind extends "integer" ? number : Str;
export declare class HashTable<Kind extends KeyKind = KeyKind> implements Iterable<HashEntry<Kind>>, Disposable {
    private readonly platform;
    readonly keyKind: Kind;
    private readonly memory;
    private readonly heap;
    private readonly kernels;
    private readonly kinds;
    private readonly hasStrings;
    private readonly secret0;
    private readonly secret1;
    constructor(platform: Platform, keyKind: Kind, { seed }?: HashTableOptions);
    get size(): number;
    put(key: HashKey<Kind>, item: Ptr, size: number): boolean;
    ensure(key: HashKey<Kind>, size: number): Ptr;
    get(key: HashKey<Kind>): Ptr;
    sizeOf(key: HashKey<Kind>): number | undefined;
    has(key: HashKey<Kind>): boolean;
    delete(key: HashKey<Kind>): boolean;
    [Symbol.iterator](): Generator<HashEntry<Kind>, void>;
    [Symbol.dispose](): void;
    private locate;
    private confirm;
    private add;
    private release;
    private getByText;
    private putByText;
    private withText;
}
export declare interface HashTableOptions {
    readonly seed?: number;
}
declare interface IoFunctions {
    CSCioInfoPrint(cscPtr: Str, csuPtr: Str, fmtPtr: Str, ...args: Vararg[]): void;
    CSCioWarnPrint(cscPtr: Str, csuPtr: Str, fmtPtr: Str, ...args: Vararg[]): void;
    CSCioErrorPrint(cscPtr: Str, csuPtr: Str, fmtPtr: Str, ...args: Vararg[]): void;
    CSCioSoftwareError(identPtr: Str, csciPtr: Str, fmtPtr: Str, ...args: Vararg[]): void;
    CSCioRead(fd: number, bufPtr: Ptr, size: number): number;
    CSCioReadLine(fd: number, bufPtrPtr: Ptr, memList: Ptr, tagData: number): number;
    CSCioBufWrite(fd: number, dataPtr: Ptr, size: number): number;
    CSCioBufRead(fd: number, dataPtrPtr: Ptr, sizePtr: Ptr, memList: Ptr, tagData: number): number;
}
export declare type KeyKind = "integer" | "string";
export declare class List implements Iterable<ListEntry>, Disposable {
    private readonly memory;
    private readonly heap;
    private readonly kinds;
    private heldBytes;
    constructor(platform: Platform);
    get size(): number;
    get bytes(): number;
    push(item: Ptr, size: number): Ptr;
    pushReference(item: Ptr, size: number): Ptr;
    peek(end?: ListEnd): ListEntry | undefined;
    pop(end?: ListEnd): PoppedItem | undefined;
    has(node: Ptr): boolean;
    delete(node: Ptr): boolean;
    from(end: ListEnd): Generator<ListEntry, void>;
    [Symbol.iterator](): Generator<ListEntry, void>;
    [Symbol.dispose](): void;
    private link;
    private unlink;
    private release;
    private describe;
}
export declare type ListEnd = "head" | "tail";
export declare interface ListEntry {
    readonly node: Ptr;
    readonly item: Ptr;
    readonly size: number;
}
declare interface ListFunctions {
    CSClistNew(name: Str, monFunc: CSCmonFnType | null, monData: Ptr, profiling: number): Ptr;
    CSClistDel(list: Ptr): number;
    CSClistRead(fd: number, list: Ptr): number;
    CSClistWrite(fd: number, list: Ptr): number;
    CSClistSetCFunc(list: Ptr, funcptr: CSCcmpFnType | null): number;
    CSClistStat(list: Ptr, pushCountPtr: Ptr, popCountPtr: Ptr, maxAllocPtr: Ptr, curAllocPtr: Ptr): number;
    CSClistPush(list: Ptr, push: number, itemPtr: Ptr, itemSize: number): number;
    CSClistPop(list: Ptr, bias: number, itemPtrPtr: Ptr, itemSizePtr: Ptr): number;
    CSClistPeek(list: Ptr, bias: number, itemPtrPtr: Ptr, itemSizePtr: Ptr): number;
    CSClistNodeNext(list: Ptr, bias: number, node: Ptr): Ptr;
    CSClistNodeFindByValue(list: Ptr, bias: number, itemPtr: Ptr): Ptr;
    CSClistNodeFindByReference(list: Ptr, bias: number, itemPtr: Ptr): Ptr;
    CSClistNodeStat(node: Ptr, itemPtrPtr: Ptr, itemSizePtr: Ptr): number;
    CSClistNodeValidate(list: Ptr, node: Ptr): number;
    CSClistNodeDel(list: Ptr, node: Ptr): number;
}
declare interface MathFunctions {
    CSC2x(exponent: number): number;
    CSCurand(y: number, dptr: Ptr): number;
}
export declare interface MemBlock {
    readonly address: Ptr;
    readonly size: number;
    readonly tag: number;
    readonly freeTag: number;
}
declare interface MemFunctions {
    CSCmemInit(name: Str, tagFunc: CSCtagFnType | null, monFunc: CSCmonFnType | null, monData: Ptr, profiling: number): Ptr;
    CSCmemDone(memList: Ptr): number;
    CSCmemAlloc(memList: Ptr, memPtrPtr: Ptr, itemCount: number, itemSize: number, tagData: number): number;
    CSCmemDup(memList: Ptr, dstPtrPtr: Ptr, srcPtr: Ptr, size: number, tagData: number): number;
    CSCmemFree(memList: Ptr, memPtrPtr: Ptr, tagData: number): number;
    CSCmemLookup(memList: Ptr, memPtr: Ptr, sizePtr: Ptr, tagPtr: Ptr): number;
    CSCmemValidate(memList: Ptr, memPtr: Ptr): number;
    CSCmemListFree(memList: Ptr, tagData: number): number;
    CSCmemListStat(memList: Ptr, allocCountPtr: Ptr, freeCountPtr: Ptr, maxMemAllocPtr: Ptr, curMemAllocPtr: Ptr): number;
    CSCmemListPrintProfile(memList: Ptr, showing: number): number;
    CSCmemListWriteProfile(memList: Ptr, fd: number, showing: number): number;
}
export declare class MemList implements Iterable<MemBlock>, Disposable {
    private readonly memory;
    private readonly heap;
    private readonly index;
    private readonly profiling;
    private readonly debug;
    private allocations;
    private frees;
    private liveBytes;
    private peakBytes;
    constructor({ memory, heap }: {
        readonly memory: Memory;
        readonly heap: Allocator;
    }, { profiling, debug }?: MemListOptions);
    get size(): number;
    alloc(size: number, tag?: number): Ptr;
    duplicate(source: Ptr, size: number, tag?: number): Ptr;
    free(block: Ptr, tag?: number): boolean;
    freeAll(tag?: number): void;
    has(block: Ptr): boolean;
    lookup(block: Ptr): MemBlock | undefined;
    stats(): MemListStats;
    [Symbol.iterator](): Generator<MemBlock, void>;
    history(): Generator<MemBlock, void>;
    [Symbol.dispose](): void;
    private slotOf;
    private freeData;
    private describe;
}
export declare interface MemListOptions {
    readonly profiling?: boolean;
    readonly debug?: boolean;
}
export declare interface MemListStats {
    readonly allocations: number;
    readonly frees: number;
    readonly liveBytes: number;
    readonly peakBytes: number;
}
declare interface NotifyFunctions {
    CSCnotificationBoardNew(name: Str, monFunc: CSCmonFnType | null, monData: Ptr, profiling: number): Ptr;
    CSCnotificationBoardDel(board: Ptr): number;
    CSCnotificationBoardPrint(board: Ptr): void;
    CSCnotificationNew(board: Ptr, name: Str, errfn: CSCgenFnType | null): number;
    CSCnotificationDel(board: Ptr, name: Str): number;
    CSCnotificationPost(board: Ptr, name: Str): number;
    CSCnotificationRegister(board: Ptr, notifName: Str, clientName: Str, fn: CSCgenFnType | null, runFlag: Ptr, tag: number, data: Ptr): number;
}
export declare interface PoppedItem {
    readonly item: Ptr;
    readonly size: number;
    readonly isCopy: boolean;
}
export declare const SIG_ERR = -1;
export declare const SIG_IGN = 1;
export declare type SignalDisposition = CSCsigFnType | null | typeof SIG_IGN;
declare interface SockFunctions {
    CSCsockConnectTCP(socketPtr: Ptr, host: Str, service: Str, errorCallback: CSCgenFnType | null): number;
    CSCsockConnectUDP(socketPtr: Ptr, host: Str, service: Str, errorCallback: CSCgenFnType | null): number;
    CSCsockPassiveTCP(socketPtr: Ptr, service: Str, connectCount: number, errorCallback: CSCgenFnType | null): number;
    CSCsockPassiveUDP(socketPtr: Ptr, service: Str, connectCount: number, errorCallback: CSCgenFnType | null): number;
    CSCsockAccept(socketPtr: Ptr, listener: number, errorCallback: CSCgenFnType | null): number;
    CSCsockSend(socket: number, dataPtr: Ptr, size: number, peerPtr: Ptr): number;
    CSCsockReceive(socket: number, bufPtr: Ptr, size: number, peerPtr: Ptr): number;
}
declare interface StringFunctions {
    CSCstringOctal(bufPtr: Ptr, item: number): Ptr;
    CSCstringBinary(bufPtr: Ptr, item: number): Ptr;
    CSCstringBasename(pathPtrPtr: Ptr): Ptr;
}
declare interface SymbolFunctions {
    CSCsymbolIntInit(symbol: Ptr, symName: Ptr, symType: number, symVal: number): number;
    CSCsymbolFloatInit(symbol: Ptr, symName: Ptr, symType: number, symVal: number): number;
    CSCsymbolPtrInit(symbol: Ptr, symName: Ptr, symType: number, symVal: Ptr, symValSize: number): number;
    CSCsymbolIntNew(symName: Str, symType: number, symVal: number, memList: Ptr, memTag: number): Ptr;
    CSCsymbolFloatNew(symName: Str, symType: number, symVal: number, memList: Ptr, memTag: number): Ptr;
    CSCsymbolPtrNew(symName: Str, symType: number, symVal: Ptr, symValSize: number, memList: Ptr, memTag: number): Ptr;
    CSCsymbolDup(symPtr: Ptr, memList: Ptr, memTag: number): Ptr;
    CSCsymbolDel(symPtrPtr: Ptr, memList: Ptr, memTag: number): number;
    CSCsymbolIntDel(symPtrPtr: Ptr, memList: Ptr, memTag: number): number;
    CSCsymbolFloatDel(symPtrPtr: Ptr, memList: Ptr, memTag: number): number;
    CSCsymbolPtrDel(symPtrPtr: Ptr, memList: Ptr, memTag: number): number;
    CSCsymbolIntWrite(fd: number, symPtr: Ptr): number;
    CSCsymbolFloatWrite(fd: number, symPtr: Ptr): number;
    CSCsymbolPtrWrite(fd: number, symPtr: Ptr): number;
}
export declare class SymbolTable implements Iterable<Ptr>, Disposable {
    private readonly memory;
    constructor(platform: Platform, options?: HashTableOptions);
    get size(): number;
    put(symbol: Ptr): boolean;
    get(name: Str): Ptr;
    has(name: Str): boolean;
    delete(name: Str): boolean;
    [Symbol.iterator](): Generator<Ptr, void>;
    [Symbol.dispose](): void;
}
declare interface SymtabFunctions {
    CSCsymtabNew(name: Str, size: number, keyWords: Ptr, keyWordSpec: number, monFunc: CSCmonFnType | null, monData: Ptr, profiling: number): Ptr;
    CSCsymtabDel(symTab: Ptr): number;
    CSCsymtabStat(symTab: Ptr, sizePtr: Ptr): number;
    CSCsymtabEntryPut(symTab: Ptr, symbol: Ptr): number;
    CSCsymtabEntryGet(symTab: Ptr, symName: Str, memLst: Ptr): Ptr;
    CSCsymtabEntryDel(symTab: Ptr, symName: Str): number;
    CSCsymtabEntryNext(symTab: Ptr, lhPtr: Ptr): Ptr;
}
declare interface SysFunctions {
    CSCsysLimitsGet(fileOpenMaxPtr: Ptr, fileNameLengthPtr: Ptr, filePathLengthPtr: Ptr): number;
    CSCsysInstallSignal(signo: number, func: SignalDisposition, mode: number): SignalDisposition | typeof SIG_ERR;
    CSCsysUsleep(microseconds: number): void;
}
declare interface TimerFunctions {
    CSCtimerInit(): Ptr;
    CSCtimerDone(timer: Ptr): number;
    CSCtimerClear(timer: Ptr): number;
    CSCtimerMark(timer: Ptr): number;
    CSCtimerDiff(timer: Ptr, diffPtr: Ptr): number;
    CSCtimerStat(timer: Ptr, diffPtr: Ptr): number;
}
export declare interface TreeEntry {
    readonly tag: number;
    readonly data: Ptr;
    readonly size: number;
}
declare interface TreeFunctions {
    CSCbinTreeNew(namePtr: Str, monFunc: CSCmonFnType | null, monData: Ptr, profiling: number): Ptr;
    CSCbinTreeDel(tree: Ptr, cbFn: CSCgenFnType | null): number;
    CSCbinTreeInsert(tree: Ptr, node: Ptr, cmpfn: CSCcmpFnType | null): number;
    CSCbinTreeTagOrderedInsert(tree: Ptr, node: Ptr): number;
    CSCbinTreeTraverse(method: Str, tree: Ptr, clientFn: CSCcmpFnType | null, clientData: Ptr): number;
    CSCbinTreeUserSearch(tree: Ptr, clientFn: CSCcmpFnType | null, clientData: Ptr): Ptr;
    CSCbinTreeTagSearch(tree: Ptr, tag: number): Ptr;
    CSCbinTreeStat(tree: Ptr, countPtr: Ptr, heightPtr: Ptr, comparesPtr: Ptr, rotatesPtr: Ptr): number;
    CSCbinTreePrint(tree: Ptr): number;
}
declare interface TreeNodeFunctions {
    CSCbinTreeNodeNew(push: number, tag: number, dataPtr: Ptr, dataSize: number): Ptr;
    CSCbinTreeNodeDel(node: Ptr): number;
    CSCbinTreeNodeJoin(node: Ptr, left: Ptr, right: Ptr): number;
    CSCbinTreeNodeBreak(node: Ptr, leftPtr: Ptr, rightPtr: Ptr): number;
    CSCbinTreeNodeTraverse(method: Str, node: Ptr, clientFn: CSCcmpFnType | null, clientData: Ptr): number;
    CSCbinTreeNodeUserSearch(node: Ptr, clientFn: CSCcmpFnType | null, clientData: Ptr): Ptr;
    CSCbinTreeNodeTagSearch(node: Ptr, tag: number): Ptr;
    CSCbinTreeNodeStat(node: Ptr, pushPtr: Ptr, tagPtr: Ptr, sizePtr: Ptr, dataPtrPtr: Ptr): number;
    CSCbinTreeNodePrint(node: Ptr): number;
}
export declare type TreeOrder = "prefix" | "infix" | "postfix";
export {};
