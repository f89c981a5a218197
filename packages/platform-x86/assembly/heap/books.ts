// What the module of `contents.ts` imports from that of `blocks.ts`.
export declare function tryAlloc(size: u32): u32;
export declare function tryResize(ptr: u32, size: u32): u64;
