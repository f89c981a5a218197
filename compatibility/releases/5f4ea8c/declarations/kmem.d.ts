import { AbiTable } from "@undercroft/platform-x86/abi";
import { Allocator } from "@undercroft/platform-x86";
import { AllocatorContext } from "@undercroft/platform-x86";
import { AllocatorStats } from "@undercroft/platform-x86";
import { BlockTracker } from "@undercroft/platform-x86";
import { Heap } from "@undercroft/platform-x86";
import { kcond } from "@undercroft/kcore";
import { kmcond_bad_address } from "@undercroft/kcore";
import { kmcond_bad_kind } from "@undercroft/kcore";
import { kmcond_cycle } from "@undercroft/kcore";
import { kmcond_fail } from "@undercroft/kcore";
import { kmcond_no_room } from "@undercroft/kcore";
import { kmcond_ok } from "@undercroft/kcore";
import { kmcond_shared } from "@undercroft/kcore";
import { kmcond_too_large } from "@undercroft/kcore";
import { kmcond_unnecessary } from "@undercroft/kcore";
import { kmkind } from "@undercroft/kcore";
import { kmkind_heap } from "@undercroft/kcore";
import { kmkind_linear } from "@undercroft/kcore";
import { kmkind_none } from "@undercroft/kcore";
import { kmkind_pool } from "@undercroft/kcore";
import { kmkind_ref } from "@undercroft/kcore";
import { kmkind_tree } from "@undercroft/kcore";
import { kmptr } from "@undercroft/kcore";
import { kmptr_kind_static } from "@undercroft/kcore";
import { kmptrLayout } from "@undercroft/kcore";
import { kokay } from "@undercroft/kcore";
import { Memory } from "@undercroft/platform-x86";
import { Plugin as Plugin_2 } from "@undercroft/platform-x86";
import { Ptr } from "@undercroft/platform-x86";
import { StructLayout } from "@undercroft/platform-x86";
export declare const abi: AbiTable<unknown>;
declare abstract class CellAllocator implements Allocator, Iterable<Ptr>, Disposable {
    private readonly kind;
    private readonly fields;
    readonly headerSize: number;
    private readonly memory;
    private readonly heap;
    private readonly tracker;
    private readonly index;
    private lastRecord;
    private unusedRecord;
    private liveBlocks;
    private liveBytes;
    private footprint;
    private peak;
    abstract alloc(size: number): Ptr;
    abstract free(ptr: Ptr): void;
    realloc(ptr: Ptr, size: number): Ptr;
    has(ptr: Ptr): boolean;
    usableSize(ptr: Ptr): number;
    taint(ptr: Ptr): void;
    isTainted(ptr: Ptr): boolean;
    stats(): AllocatorStats;
    [Symbol.iterator](): Generator<Ptr>;
    [Symbol.dispose](): void;
    private open;
    private close;
}
declare interface CellFunctions {
    kmheapa(size: number): kmres;
    kmheapr(block: Ptr, size: number): kmres;
    kmheapf(block: Ptr): kmcond;
    kmrefa(size: number, destructor?: Destructor | null): kmres;
    kmrefhold(object: kmptr): kmcond;
    kmreff(object: kmptr): kmcond;
    kmrefcount(object: kmptr): number;
    kmtreei(size: number): kmres;
    kmtreea(parent: kmptr | null, size: number): kmres;
    kmtreef(node: kmptr): kmcond;
    kmtreemove(node: kmptr, parent: kmptr | null): kmcond;
    kmtreeparent(node: kmptr): kmptr;
}
export declare type Destructor = (ptr: Ptr) => void;
export declare class HeapAllocator extends CellAllocator {
    constructor(context: HeapContext);
    alloc(size: number): Ptr;
    free(ptr: Ptr): void;
}
export declare interface HeapContext {
    readonly memory: Memory;
    readonly heap: Heap;
    readonly tracker: BlockTracker;
}
export declare const kmcellLayout: StructLayout<{
    readonly kind: "u32";
    readonly size: "u32";
    readonly shred: "u8";
}>;
export declare type kmcond = kcond;
export { kmcond_bad_address };
export { kmcond_bad_kind };
export { kmcond_cycle };
export { kmcond_fail };
export { kmcond_no_room };
export { kmcond_ok };
export { kmcond_shared };
export { kmcond_too_large };
export { kmcond_unnecessary };
export declare interface Kmem extends LinearFunctions, CellFunctions, PoolFunctions, ObjectFunctions {
}
export declare const kmem: Plugin_2<Kmem, never>;
export { kmkind };
export { kmkind_heap };
export { kmkind_linear };
export { kmkind_none };
export { kmkind_pool };
export { kmkind_ref };
export { kmkind_tree };
export { kmptr };
export { kmptr_kind_static };
export { kmptrLayout };
export declare interface kmres {
    cond: kmcond;
    raw: Ptr;
    ptr: kmptr;
}
export declare function kmstat(ref: Ptr): kmptr;
export declare function Kmsz(array: ArrayLike<unknown>): number;
export { kokay };
export declare class LinearAllocator implements Allocator, Disposable {
    private readonly pages;
    private readonly tracker;
    private readonly gap;
    private top;
    private limit;
    private starts;
    private sizes;
    private count;
    private capacity;
    private floor;
    private marked;
    private dead;
    private hint;
    private readonly segments;
    private current;
    private footprint;
    private peak;
    constructor({ pages, tracker }: Pick<AllocatorContext, "pages" | "tracker">);
    alloc(size: number): Ptr;
    free(ptr: Ptr): void;
    mark(): number;
    release(mark?: number): void;
    usableSize(ptr: Ptr): number;
    stats(): AllocatorStats;
    [Symbol.dispose](): void;
    private push;
    private allocSlowly;
    private advance;
    private addSegment;
    private dropSpareSegments;
    private freeOutOfTurn;
    private rewind;
    private endOf;
    private indexOf;
}
declare interface LinearFunctions {
    kmlini(): Ptr;
    kmlina(size: number): kmres;
    kmlinf(mark: Ptr): kmcond;
}
declare interface ObjectFunctions {
    kmnew(kind: kmkind, where: Ptr, size: number): kmres;
    kmresize(object: kmptr, size: number): kmres;
    kmsize(object: kmptr): number;
    kmfree(object: kmptr): kmcond;
    kmshred(object: kmptr): kmcond;
    kmtaint(object: kmptr | Ptr): kmcond;
    kmdup(object: kmptr): kmptr;
    kmozero(object: kmptr): kmcond;
    kmzero(ptr: Ptr, size: number): void;
    kmcopy(to: Ptr, from: Ptr, size: number): void;
    kmstat(ref: Ptr): kmptr;
}
export declare class PoolAllocator implements Allocator, Iterable<Ptr>, Disposable {
    readonly cellSize: number;
    private readonly range?;
    private readonly memory;
    private readonly pages;
    private readonly tracker;
    private readonly stride;
    private tags;
    private tagged;
    private base;
    private stack;
    private spare;
    private readonly slabs;
    private fresh;
    private freshEnd;
    private cells;
    private everTainted;
    private footprint;
    private peak;
    constructor({ memory, pages, tracker }: AllocatorContext, cellSize: number, range?: Range_2 | undefined);
    alloc(size?: number): Ptr;
    free(ptr: Ptr): void;
    has(ptr: Ptr): boolean;
    usableSize(ptr: Ptr): number;
    taint(ptr: Ptr): void;
    isTainted(ptr: Ptr): boolean;
    stats(): AllocatorStats;
    [Symbol.iterator](): Generator<Ptr>;
    [Symbol.dispose](): void;
    private allocSlowly;
    private freeSlowly;
    private grow;
    private addSlab;
    private tagOf;
    private indexOf;
}
declare interface PoolFunctions {
    kmpooli(cellSize: number, count: number): kmres;
    kmpoollini(cellSize: number, count: number): kmres;
    kmpoola(pool: Ptr): kmres;
    kmpoolf(pool: Ptr, object: Ptr): kmcond;
    kmpoold(pool: Ptr): kmcond;
}
declare interface Range_2 {
    readonly ptr: Ptr;
    readonly size: number;
}
export declare class RefAllocator extends CellAllocator {
    private readonly destructors;
    private readonly dying;
    constructor(context: HeapContext);
    alloc(size: number, destructor?: Destructor | null): Ptr;
    retain(ptr: Ptr): Ptr;
    free(ptr: Ptr): void;
    references(ptr: Ptr): number;
    realloc(ptr: Ptr, size: number): Ptr;
    [Symbol.dispose](): void;
    private destroyDying;
    private heldRecord;
}
export declare class TreeAllocator extends CellAllocator {
    constructor(context: HeapContext);
    alloc(size: number, parent?: Ptr): Ptr;
    free(ptr: Ptr): void;
    move(ptr: Ptr, parent: Ptr): boolean;
    parentOf(ptr: Ptr): Ptr;
    children(ptr: Ptr): Ptr[];
    subtree(ptr: Ptr): Ptr[];
    private link;
    private unlink;
}
export {};
