// The TypeScript functions, which take over whatever is unusual.
export declare function selemnt(str: u32, pos: u32): u32;
export declare function sstrapc(dst: u32, c: u32): void;
export declare function sstrcat(dst: u32, src: u32): u32;
export declare function sstrcmp(s: u32, t: u32): i32;
export declare function sstrcpy(dst: u32, src: u32): u32;
export declare function sstrcspn(str: u32, charset: u32): u32;
export declare function sstrlen(str: u32): u32;
export declare function sstrmax(str: u32): u32;
export declare function sstrncmp(s: u32, t: u32, most: i32): i32;
export declare function sstrpos(str: u32, chr: u32): u32;
export declare function sstrrpos(str: u32, chr: u32): u32;
export declare function sstrspn(str: u32, charset: u32): u32;
export declare function sstrtok(src: u32, offset: u32, charset: u32, token: u32): u32;
export declare function substr(dst: u32, src: u32, pos: u32, len: u32): u32;
export declare function szero(str: u32): void;
