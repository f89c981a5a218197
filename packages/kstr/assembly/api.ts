// The TypeScript functions, which take over whatever is unusual.
export declare function kscmp(a: u32, b: u32): i32;
export declare function kscount(text: u32, needle: u32): u32;
export declare function kscountc(text: u32, byte: u32): u32;
export declare function ksfind(text: u32, needle: u32, from: u32): u32;
export declare function ksfindc(text: u32, byte: u32, from: u32): u32;
export declare function ksfindlastc(text: u32, byte: u32): u32;
export declare function kslen(text: u32): u32;
