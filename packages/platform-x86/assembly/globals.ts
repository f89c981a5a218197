// What a library's hot functions may import as `globals`. Only what is used is imported.

/** Lower addresses count as NULL. */
export declare const lowestAddress: u32;

/** 2 KiB for `slotFor`, which the library's table allocates. */
export declare const slots: u32;
