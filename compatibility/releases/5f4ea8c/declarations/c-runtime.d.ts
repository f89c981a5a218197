import type { AbiTable } from "@undercroft/platform-x86/abi";
import { LiveBlock } from "@undercroft/platform-x86";
import { Platform } from "@undercroft/platform-x86";
import { PlatformOptions } from "@undercroft/platform-x86";
import { Plugin as Plugin_2 } from "@undercroft/platform-x86";
export declare interface Compilation {
    readonly wasm: Uint8Array;
    readonly diagnostics: string;
    readonly cached: boolean;
}
export declare function compileC(options: CompileOptions): Promise<Compilation>;
export declare class CompileError extends Error {
    readonly name = "CompileError";
}
export declare interface CompileOptions extends SourceOptions, FlagOptions {
    readonly files: readonly string[];
    readonly libraries?: readonly Library[];
    readonly cacheDir?: string | false;
}
declare interface FlagOptions {
    readonly defines?: readonly string[];
    readonly undefines?: readonly string[];
    readonly optimize?: string | number;
    readonly debug?: boolean;
    readonly std?: string;
    readonly warnings?: boolean;
    readonly warningOptions?: readonly string[];
    readonly checked?: boolean;
}
export declare function generateHeaders(table: AbiTable): Record<string, string>;
export declare interface LazyLibrary {
    readonly name: string;
    readonly headers: readonly string[];
    load(): Promise<AbiTable>;
}
export declare type Library = AbiTable | LazyLibrary;
export declare class LoadError extends Error {
    readonly name = "LoadError";
}
export declare interface LoadOptions {
    readonly libraries?: readonly Library[];
}
export declare function loadProgram(wasm: Uint8Array, options?: LoadOptions): Promise<Program>;
export declare interface Program {
    readonly checked: boolean;
    run(options?: RunOptions): RunResult;
}
export declare function runC(options: CompileOptions & RunOptions): Promise<RunResult & {
    diagnostics: string;
}>;
export declare interface RunOptions extends Pick<PlatformOptions, "host" | "maxBytes" | "heap"> {
    readonly beforeStart?: (platform: Platform, plugins: readonly Plugin_2[]) => void;
    readonly beforeMain?: (platform: Platform) => void;
}
export declare interface RunResult {
    readonly status: number;
    readonly report: string;
    readonly error?: unknown;
    readonly leaks: readonly LiveBlock[];
    readonly platform: Platform;
}
declare interface SourceOptions {
    readonly cwd?: string;
    readonly sources?: Readonly<Record<string, string>>;
    readonly includeDirs?: readonly string[];
    readonly defines?: readonly string[];
}
export {};
