// The heap's methods in TypeScript. They get all that is uncommon: new pages, large blocks, misuse, and every call
// while the limits in the tables are 0.
export declare function alloc(size: u32): u32;
export declare function calloc(count: u32, size: u32): u32;
export declare function realloc(ptr: u32, size: u32): u32;
export declare function free(ptr: u32): void;
export declare function usableSize(ptr: u32): u32;
