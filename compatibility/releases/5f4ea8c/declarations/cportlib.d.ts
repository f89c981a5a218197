import { AbiTable } from "@undercroft/platform-x86/abi";
import { EOF } from "@undercroft/platform-x86";
import { Plugin as Plugin_2 } from "@undercroft/platform-x86";
import { Ptr } from "@undercroft/platform-x86";
import { Str } from "@undercroft/platform-x86";
import { Vararg } from "@undercroft/platform-x86";
export declare const abi: AbiTable<unknown>;
declare interface BlockFunctions {
    bcmp(buffer1: Str, buffer2: Str, size: number): number;
    bcopy(src: Str, dest: Ptr, size: number): Ptr;
    bsearch(key: Str, table: Ptr, count: number, size: number, compar: (key: Ptr, element: Ptr) => number): Ptr;
    bzero(buffer: Ptr, size: number): void;
    memccpy(dest: Ptr, src: Str, c: number, n: number): Ptr;
    memchr(buffer: Ptr, c: number, n: number): Ptr;
    memcmp(buffer1: Str, buffer2: Str, n: number): number;
    memcpy(dest: Ptr, src: Str, n: number): Ptr;
    memmove(dest: Ptr, src: Str, n: number): Ptr;
    memset(dest: Ptr, c: number, n: number): Ptr;
    swapmem(src: Ptr, dest: Ptr, n: number): void;
}
declare interface CharacterFunctions {
    iscntrl(c: number): number;
    isgraph(c: number): number;
    isodigit(c: number): number;
    ispunct(c: number): number;
    toint(c: number): number;
    tolower(c: number): number;
    toupper(c: number): number;
}
declare interface CommandPrompt {
    pszProgramPrompt_g: Str;
    ccommand(argvp: Ptr): number;
}
export declare interface Cportlib extends BlockFunctions, CharacterFunctions, CommandPrompt, FileFunctions, NumberFunctions, OptionParser, StringEditing, StringSearching {
}
export declare const cportlib: Plugin_2<Cportlib>;
export { EOF };
declare interface FileFunctions {
    fgetss(buffer: Ptr, n: number, fp: Ptr): Ptr;
    fputss(string: Str, fp: Ptr): void;
    fsize(fp: Ptr): number;
    ctermid(buffer: Ptr): Ptr;
}
export declare const L_ctermid = 12;
declare interface NumberFunctions {
    abs(x: number): number;
    labs(x: number): number;
    ffs(x: number): number;
    itoa(value: number, buffer: Ptr): Ptr;
    itoa8(value: number, buffer: Ptr): Ptr;
    itoax(value: number, buffer: Ptr): Ptr;
    strtol(string: Str, endptr: Ptr, base: number): number;
    strtoul(string: Str, endptr: Ptr, base: number): number;
    rand(): number;
    srand(seed: number): void;
}
declare interface OptionParser {
    optarg: Ptr;
    optind: number;
    opterr: number;
    optopt: number;
    getopt(argc: number, argv: Ptr, opts: Str): number;
}
declare interface StringEditing {
    concat(buffer: Ptr, ...strings: Vararg[]): Ptr;
    cpystr(dest: Ptr, src: Str): Ptr;
    strlwr(string: Ptr): Ptr;
    strupr(string: Ptr): Ptr;
    strtok(string: Ptr, delim: Str): Ptr;
    zapnl(string: Ptr): Ptr;
}
declare interface StringSearching {
    strchr(string: Ptr, c: number): Ptr;
    index(string: Ptr, c: number): Ptr;
    strrchr(string: Ptr, c: number): Ptr;
    rindex(string: Ptr, c: number): Ptr;
    strpos(string: Str, c: number): number;
    strrpos(string: Str, c: number): number;
    strspn(string: Str, accept: Str): number;
    strcspn(string: Str, reject: Str): number;
    strpbrk(string: Ptr, accept: Str): Ptr;
    strrpbrk(string: Ptr, accept: Str): Ptr;
    strstr(string1: Ptr, string2: Str): Ptr;
    streq(string1: Str, string2: Str): number;
    strcasecmp(string1: Str, string2: Str): number;
    stricmp(string1: Str, string2: Str): number;
}
export {};
