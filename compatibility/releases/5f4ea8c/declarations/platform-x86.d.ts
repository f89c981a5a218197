/// <reference lib="esnext.disposable" />
export declare type Abi = "i386" | "wasm32";
export declare interface AbiTable<Api = unknown> {
    readonly plugin: Plugin_2<Api>;
    readonly requires?: readonly AbiTable[];
    readonly headers: Readonly<Record<string, readonly Declaration[]>>;
    readonly adapters?: Readonly<Record<string, Adapter<Api>>>;
    readonly entry?: EntryPoint<Api>;
    preprocess?(source: string): string;
}
export declare type Adapter<Api> = (context: CallContext<Api>) => (...args: never[]) => unknown;
declare interface AddressSpaceOptions {
    readonly maxBytes?: number;
    readonly memory?: WebAssembly.Memory;
    readonly malloc?: (size: number) => Ptr;
    readonly free?: (ptr: Ptr) => void;
    readonly lowestAddress?: Ptr;
}
export declare const AF_INET = 2;
export declare interface AllocationFault extends Disposable {
    readonly count: number;
    readonly failed: boolean;
    readonly origin: readonly string[];
    spare<Result>(work: () => Result): Result;
}
export declare interface Allocator {
    alloc(size: number): Ptr;
    free(ptr: Ptr): void;
    usableSize(ptr: Ptr): number;
    stats(): AllocatorStats;
    realloc?(ptr: Ptr, size: number): Ptr;
    allocAligned?(alignment: number, size: number): Ptr;
    validate?(): void;
    [Symbol.dispose]?(): void;
}
export declare function allocatorConformance(create: (platform: Platform) => Allocator, { maxBlockSize, reuses }?: ConformanceOptions): ConformanceCase[];
export declare interface AllocatorContext {
    readonly memory: Memory;
    readonly pages: Pages;
    readonly tracker: BlockTracker;
    readonly maxBlockSize?: number;
}
export declare interface AllocatorDefinition {
    readonly name: string;
    create(context: AllocatorContext): Allocator;
}
export declare class Allocators implements Iterable<AllocatorDefinition> {
    private readonly installer;
    private readonly context;
    private readonly byName;
    register(definition: AllocatorDefinition): void;
    create(name: string, options?: Pick<AllocatorContext, "maxBlockSize">): Allocator;
    [Symbol.iterator](): Iterator<AllocatorDefinition>;
}
export declare interface AllocatorStats {
    readonly liveBlocks: number;
    readonly liveBytes: number;
    readonly footprintBytes: number;
    readonly peakFootprintBytes: number;
}
export declare function array<const Type extends FieldType>(abi: Abi, type: Type, length: number): Layout<ValueOf<Type>[]>;
declare interface BareHostOptions {
    readonly stdin?: string | Uint8Array;
    readonly args?: readonly string[];
    readonly env?: Host["env"];
    readonly terminal?: TerminalSize;
    readonly clock?: Clock;
    readonly system?: Partial<SystemFacts>;
}
export declare interface BlockTracker {
    readonly redZone: number;
    carve(ptr: Ptr, size: number): void;
    allocated(ptr: Ptr, size: number): void;
    freed(ptr: Ptr): void;
    freedRange(ptr: Ptr, size: number): void;
    uncarve(ptr: Ptr, size: number): void;
    keep(ptr: Ptr): void;
}
export declare function byteArray(size: number): Layout<Uint8Array>;
export declare const byteKernels: Plugin_2<Kernels, never>;
export declare interface CallContext<Api> {
    readonly platform: Platform;
    readonly api: Api;
    readonly args: readonly string[];
    toCErrno(errno: number): number;
    callback(type: string, pointer: Ptr): CFunction | null;
}
export declare interface CapturedOutput extends HostFile {
    bytes(): Uint8Array;
    text(): string;
    clear(): void;
}
export declare function capturedOutput(terminal?: TerminalSize): CapturedOutput;
export declare type CFunction = (...args: unknown[]) => unknown;
export declare function charArray(size: number): Layout<string>;
export declare class Checker {
    origins: Origins;
    private call;
    private serial;
    get shadow(): WebAssembly.Memory;
    check(ptr: Ptr, size: number, action?: "read" | "write" | "access"): void;
    during<Result>(call: string, work: () => Result): Result;
    outsideCalls<Result>(work: () => Result): Result;
    private announce;
}
export declare function checkSize(value: number, what?: string): void;
export declare interface Clock {
    now(): bigint;
    monotonic(): bigint;
    cpuTime?(): bigint;
    sleep(nanoseconds: bigint): void;
}
export declare const CLOCK_MONOTONIC = 1;
export declare const CLOCK_PROCESS_CPUTIME_ID = 2;
export declare const CLOCK_REALTIME = 0;
export declare const CLOCK_THREAD_CPUTIME_ID = 3;
export declare interface Condition {
    readonly code: number;
    readonly module: string;
    readonly name: string;
    readonly message: string;
    readonly outcome: "ok" | "partial" | "fail";
}
export declare class Conditions {
    private readonly installer;
    private readonly ids;
    private readonly ranges;
    register<Partial extends string = never, Failure extends string = never>(set: ConditionSet<Partial, Failure>): Readonly<Record<"ok" | "fail" | Partial | Failure, number>>;
    describe(code: number): Condition | undefined;
    private freeId;
}
export declare const CONDITIONS_PER_MODULE = 127;
export declare interface ConditionSet<Partial extends string = string, Failure extends string = string> {
    readonly module: string;
    readonly prefix?: string;
    readonly id?: number;
    readonly partial?: Readonly<Record<Partial, string>>;
    readonly failures?: Readonly<Record<Failure, string>>;
}
export declare interface ConformanceCase {
    readonly name: string;
    readonly run: () => void;
}
export declare interface ConformanceOptions {
    readonly maxBlockSize?: number;
    readonly reuses?: boolean;
}
export declare interface Constants {
    readonly kind: "constants";
    readonly values: Readonly<Record<string, number | bigint | string>>;
}
export declare function constants(values: Constants["values"]): Constants;
export declare function createPlatform(options?: PlatformOptions): Platform;
export declare interface CStruct {
    readonly kind: "struct";
    readonly name: string;
    readonly layout: StructLayout;
    readonly members: string;
}
export declare function cStruct(name: string, layout: StructLayout, members: string): CStruct;
export declare type Declaration = string | Constants | Enumeration | CStruct | Variable;
export declare const defaultHeap: AllocatorDefinition;
export declare interface DefaultHost extends Host {
    readonly stdout: CapturedOutput;
    readonly stderr: CapturedOutput;
}
export declare function defaultHost(options?: DefaultHostOptions): DefaultHost;
export declare interface DefaultHostOptions extends BareHostOptions {
    readonly fs?: SyncFs;
    readonly cwd?: string;
}
export declare function defineAbi<Api>(table: AbiTable<Api>): AbiTable;
export declare function definePlugin<Api, Options = never>(plugin: Plugin_2<Api, Options>): Plugin_2<Api, Options>;
declare type DigitSource = string | ArrayLike<number>;
export declare function digitsToBigInt(source: DigitSource, start: number, length: number, base: number): bigint;
export declare function digitValue(code: number): number;
export declare const dirent64: StructLayout<{
    readonly d_ino: "u64";
    readonly d_off: "i64";
    readonly d_reclen: "u16";
    readonly d_type: "u8";
    readonly d_name: Layout<Uint8Array<ArrayBufferLike>>;
}>;
export declare const DT_BLK = 6;
export declare const DT_CHR = 2;
export declare const DT_DIR = 4;
export declare const DT_FIFO = 1;
export declare const DT_LNK = 10;
export declare const DT_REG = 8;
export declare const DT_SOCK = 12;
export declare const DT_UNKNOWN = 0;
export declare const E2BIG = 7;
export declare const EACCES = 13;
export declare const EADDRINUSE = 98;
export declare const EADDRNOTAVAIL = 99;
export declare const EAFNOSUPPORT = 97;
export declare const EAGAIN = 11;
export declare const EALREADY = 114;
export declare const EBADF = 9;
export declare const EBADMSG = 74;
export declare const EBUSY = 16;
export declare const ECANCELED = 125;
export declare const ECHILD = 10;
export declare const ECONNABORTED = 103;
export declare const ECONNREFUSED = 111;
export declare const ECONNRESET = 104;
export declare const EDEADLK = 35;
export declare const EDESTADDRREQ = 89;
export declare const EDOM = 33;
export declare const EDQUOT = 122;
export declare const EEXIST = 17;
export declare const EFAULT = 14;
export declare const EFBIG = 27;
export declare const EHOSTDOWN = 112;
export declare const EHOSTUNREACH = 113;
export declare const EILSEQ = 84;
export declare const EINPROGRESS = 115;
export declare const EINTR = 4;
export declare const EINVAL = 22;
export declare const EIO = 5;
export declare const EISCONN = 106;
export declare const EISDIR = 21;
export declare const ELOOP = 40;
export declare const EMFILE = 24;
export declare const EMLINK = 31;
export declare const EMSGSIZE = 90;
export declare const ENAMETOOLONG = 36;
export declare interface Endpoint {
    readonly address: number;
    readonly port: number;
}
export declare const ENETDOWN = 100;
export declare const ENETRESET = 102;
export declare const ENETUNREACH = 101;
export declare const ENFILE = 23;
export declare const ENOBUFS = 105;
export declare const ENODATA = 61;
export declare const ENODEV = 19;
export declare const ENOENT = 2;
export declare const ENOEXEC = 8;
export declare const ENOLCK = 37;
export declare const ENOMEM = 12;
export declare const ENOPROTOOPT = 92;
export declare const ENOSPC = 28;
export declare const ENOSYS = 38;
export declare const ENOTBLK = 15;
export declare const ENOTCONN = 107;
export declare const ENOTDIR = 20;
export declare const ENOTEMPTY = 39;
export declare const ENOTSOCK = 88;
export declare const ENOTTY = 25;
export declare interface EntryPoint<Api> {
    readonly prototype: string;
    launch(context: CallContext<Api>, entry: CFunction): number;
}
export declare interface Enumeration {
    readonly kind: "enum";
    readonly name: string;
    readonly values: Readonly<Record<string, number>>;
}
export declare function enumeration(name: string, values: Enumeration["values"]): Enumeration;
export declare const ENXIO = 6;
export declare const EOF = -1;
export declare const EOPNOTSUPP = 95;
export declare const EOVERFLOW = 75;
export declare const EPERM = 1;
export declare const EPFNOSUPPORT = 96;
export declare const EPIPE = 32;
export declare const EPROTONOSUPPORT = 93;
export declare const EPROTOTYPE = 91;
export declare const ERANGE = 34;
export declare const EROFS = 30;
export declare function errnoMessage(errno: number): string;
export declare function errnoName(errno: number): string;
export declare function errnoNamed(name: string): number | undefined;
export declare function escapeHtml(text: string): string;
export declare const ESHUTDOWN = 108;
export declare const ESOCKTNOSUPPORT = 94;
export declare const ESPIPE = 29;
export declare const ESRCH = 3;
export declare const ESTALE = 116;
export declare const ETIMEDOUT = 110;
export declare const ETOOMANYREFS = 109;
export declare const ETXTBSY = 26;
export declare const EXDEV = 18;
export declare const F_DUPFD = 0;
export declare const F_GETFD = 1;
export declare const F_GETFL = 3;
export declare const F_GETLK = 5;
export declare const F_GETLK64 = 12;
export declare const F_OK = 0;
export declare const F_RDLCK = 0;
export declare const F_SETFD = 2;
export declare const F_SETFL = 4;
export declare const F_SETLK = 6;
export declare const F_SETLK64 = 13;
export declare const F_SETLKW = 7;
export declare const F_SETLKW64 = 14;
export declare const F_UNLCK = 2;
export declare const F_WRLCK = 1;
export declare function failAllocation(platform: Platform, nth: number): AllocationFault;
export declare function failSyscall(platform: Platform, call: string | number, errno: number, { nth }?: SyscallFaultOptions): Disposable;
export declare type FaultKind = "null" | "out-of-bounds" | "overflow" | "use-after-free" | "double-free" | "invalid-free" | "invalid-handle";
export declare const FD_CLOEXEC = 1;
export declare type Fields = Readonly<Record<string, FieldType>>;
export declare type FieldType = keyof Scalars | Layout<unknown>;
export declare interface FileStatus {
    readonly mode: number;
    readonly size?: number;
    readonly dev?: number;
    readonly ino?: number;
    readonly nlink?: number;
    readonly uid?: number;
    readonly gid?: number;
    readonly atimeMs?: number;
    readonly mtimeMs?: number;
    readonly ctimeMs?: number;
}
export declare const flock: StructLayout<{
    readonly l_type: "i16";
    readonly l_whence: "i16";
    readonly l_start: "i32";
    readonly l_len: "i32";
    readonly l_pid: "i32";
}>;
export declare const flock64: StructLayout<{
    readonly l_type: "i16";
    readonly l_whence: "i16";
    readonly l_start: "i64";
    readonly l_len: "i64";
    readonly l_pid: "i32";
}>;
export declare interface FolderEntry extends Pick<FileStatus, "mode" | "ino"> {
    readonly name: string;
}
export declare function formatAddress(ptr: Ptr): string;
export declare function formatBytes(platform: Platform, format: Str, args: readonly Vararg[]): Uint8Array;
export declare class FormatError extends Error {
    readonly name = "FormatError";
}
export declare function formatLeaks(leaks: readonly LiveBlock[]): string;
export declare function formatSize(bytes: number): string;
export declare function formatText(platform: Platform, format: Str, args: readonly Vararg[]): string;
export declare function givenInput(content?: string | Uint8Array, terminal?: TerminalSize): HostFile;
export declare abstract class Heap implements Allocator {
    protected readonly memory: Memory;
    abstract alloc(size: number): Ptr;
    abstract allocAligned(alignment: number, size: number): Ptr;
    abstract free(ptr: Ptr): void;
    abstract usableSize(ptr: Ptr): number;
    abstract stats(): AllocatorStats;
    abstract validate(): void;
    realloc(ptr: Ptr, size: number): Ptr;
    calloc(count: number, size: number): Ptr;
    allocString(text: string): Ptr;
    allocBytes(bytes: ArrayLike<number>): Ptr;
}
export declare interface HeapRecorder extends Disposable {
    html(options?: HeapReportOptions): string;
}
export declare interface HeapReportOptions {
    readonly title?: string;
    readonly leaks?: readonly LiveBlock[];
}
export declare interface Host {
    readonly args: readonly string[];
    readonly env: Readonly<Record<string, string | undefined>>;
    readonly pid: number;
    readonly uid: number;
    readonly gid: number;
    readonly stdin: HostFile;
    readonly stdout: HostFile;
    readonly stderr: HostFile;
    readonly clock: Clock;
    readonly files?: HostFileSystem;
    readonly services?: HostServices;
    system(): SystemFacts;
    random(bytes: Uint8Array<ArrayBuffer>): void;
    readonly findByte?: (bytes: Uint8Array, byte: number) => number;
    readonly isUtf8?: (bytes: Uint8Array) => boolean;
}
export declare interface HostFile {
    readonly seekable?: boolean;
    readonly nativeFd?: number;
    read?(into: Uint8Array, position: number | null): number;
    isReadable?(): boolean;
    write?(from: Uint8Array, position: number | null): number;
    stat(): FileStatus;
    truncate?(size: number): void;
    sync?(): void;
    list?(): FolderEntry[];
    terminal?(): TerminalSize | undefined;
    close?(): void;
}
export declare interface HostFileSystem {
    registerCalls(platform: Platform): void;
    readonly cwd: string;
    readonly umask: number;
    open(path: string, flags: number, mode: number): HostFile;
    stat(path: string, followLink: boolean): FileStatus;
    realpath(path: string): string;
    readlink(path: string): string;
    access(path: string, mode: number): void;
    chmod(path: string, mode: number): void;
    utimes(path: string, accessed: number, modified: number): void;
    mkdir(path: string, mode: number): void;
    rmdir(path: string): void;
    unlink(path: string): void;
    rename(from: string, to: string): void;
    link(from: string, to: string): void;
    symlink(target: string, path: string): void;
}
export declare interface HostLocks {
    set(file: HostFile, lock: RegionLock): void;
    test(file: HostFile, lock: RegionLock): (RegionLock & {
        readonly pid: number;
    }) | undefined;
}
export declare interface HostNetwork {
    socket(protocol: "tcp" | "udp"): HostSocket;
    lookupHost(name: string): number | undefined;
    lookupService(name: string, protocol: "tcp" | "udp"): number | undefined;
}
export declare interface HostServices {
    readonly network?: HostNetwork;
    readonly locks?: HostLocks;
    readonly signals?: HostSignals;
    whyUnavailable?(service: ServiceName): string | undefined;
    readonly users?: (who: string | number) => User | undefined;
    poll?(waits: readonly {
        nativeFd: number;
        events: number;
    }[], milliseconds: number): number[];
}
export declare interface HostSignals {
    watch(signal: number): SignalWatch | undefined;
    whenIdle(check: () => void): () => void;
}
export declare interface HostSocket extends HostFile {
    bind(local: Endpoint): void;
    listen(backlog: number): void;
    accept(): {
        socket: HostSocket;
        peer: Endpoint;
    };
    connect(peer: Endpoint): void;
    send(from: Uint8Array, peer?: Endpoint): number;
    receive(into: Uint8Array, peek: boolean): {
        size: number;
        peer?: Endpoint;
    };
    endpoint(side: "local" | "peer"): Endpoint;
    getOption(level: number, name: number): number;
    setOption(level: number, name: number, value: number): void;
    shutdown(how: number): void;
}
export declare function htonl(value: number): number;
export declare function htons(value: number): number;
export declare const INADDR_ANY = 0;
export declare const INADDR_LOOPBACK = 2130706433;
export declare function integerText(value: number | bigint, base: number, upperCase?: boolean): string;
export declare const iovec: StructLayout<{
    readonly iov_base: "ptr";
    readonly iov_len: "u32";
}>;
export declare const IPPROTO_TCP = 6;
export declare const IPPROTO_UDP = 17;
export declare interface Kernels {
    length(text: Ptr): number;
    find(ptr: Ptr, size: number, byte: number): number;
    findInString(text: Ptr, byte: number): number;
    findLast(ptr: Ptr, size: number, byte: number): number;
    count(ptr: Ptr, size: number, byte: number): number;
    span(ptr: Ptr, size: number, set: Str, members: boolean): number;
    spanString(text: Ptr, set: Str, members: boolean): number;
    spanBack(ptr: Ptr, size: number, set: Str, members: boolean): number;
    search(ptr: Ptr, size: number, needle: Str, needleSize?: number): number;
    searchString(text: Ptr, needle: Str): number;
    mismatch(a: Ptr, b: Ptr, size: number): number;
    compare(a: Ptr, b: Ptr, size: number): number;
    compareStrings(a: Ptr, b: Ptr, foldCase: boolean): number;
    toLower(ptr: Ptr, size: number): void;
    toUpper(ptr: Ptr, size: number): void;
    isUtf8(ptr: Ptr, size: number): boolean;
}
export declare interface Layout<T> {
    readonly size: number;
    readonly align: number;
    readonly abi?: Abi;
    read(memory: Memory, ptr: Ptr): T;
    write(memory: Memory, ptr: Ptr, value: LayoutInput<T>): void;
}
export declare type LayoutInput<T> = T extends Uint8Array ? ArrayLike<number> : T extends readonly (infer Element)[] ? readonly LayoutInput<Element>[] : T extends object ? {
    readonly [Name in keyof T]?: LayoutInput<T[Name]>;
} : T;
export declare interface LiveBlock {
    readonly address: Ptr;
    readonly size: number;
    readonly call?: string;
    readonly origin: readonly string[];
}
export declare function manualClock(start?: number): Clock;
export declare const MAP_ANONYMOUS = 32;
export declare const MAP_FIXED = 16;
export declare const MAP_PRIVATE = 2;
export declare const MAP_SHARED = 1;
export declare class Memory {
    readonly wasm: WebAssembly.Memory;
    readonly lowestAddress: Ptr;
    private bytes;
    private data;
    private readonly staging;
    get size(): number;
    contains(ptr: Ptr, size: number): boolean;
    check(ptr: Ptr, size: number): void;
    getU8(ptr: Ptr): number;
    setU8(ptr: Ptr, value: number): void;
    getI8(ptr: Ptr): number;
    setI8(ptr: Ptr, value: number): void;
    getU16(ptr: Ptr): number;
    setU16(ptr: Ptr, value: number): void;
    getI16(ptr: Ptr): number;
    setI16(ptr: Ptr, value: number): void;
    getU32(ptr: Ptr): number;
    setU32(ptr: Ptr, value: number): void;
    getI32(ptr: Ptr): number;
    setI32(ptr: Ptr, value: number): void;
    getU64(ptr: Ptr): bigint;
    setU64(ptr: Ptr, value: bigint): void;
    getI64(ptr: Ptr): bigint;
    setI64(ptr: Ptr, value: bigint): void;
    getF32(ptr: Ptr): number;
    setF32(ptr: Ptr, value: number): void;
    getF64(ptr: Ptr): number;
    setF64(ptr: Ptr, value: number): void;
    view(ptr: Ptr, size: number): Uint8Array;
    readBytes(ptr: Ptr, size: number): Uint8Array;
    writeBytes(ptr: Ptr, source: ArrayLike<number>): void;
    copy(to: Ptr, from: Ptr, size: number): void;
    fill(ptr: Ptr, value: number, size: number): void;
    readString(text: Str, size?: number): string;
    writeString(ptr: Ptr, text: string, capacity?: number): number;
    writeUtf8(ptr: Ptr, text: string): number;
    private reachSlowly;
    private stage;
    private store;
    private measure;
    private refresh;
}
export declare class MemoryFault extends Error {
    readonly kind: FaultKind;
    readonly address: Ptr;
    readonly name = "MemoryFault";
    constructor(kind: FaultKind, address: Ptr, detail: string);
}
export declare const MSG_DONTWAIT = 64;
export declare const MSG_NOSIGNAL = 16384;
export declare const MSG_PEEK = 2;
export declare const MSG_WAITALL = 256;
export declare const NAME_MAX = 255;
export declare function nodeHost(options?: NodeHostOptions): Host;
export declare interface NodeHostOptions {
    readonly root?: string;
    readonly dirs?: readonly string[];
    readonly fs?: SyncFs;
    readonly network?: boolean;
    readonly bindAddress?: string;
    readonly args?: readonly string[];
    readonly env?: Host["env"];
}
export declare const NSIG = 65;
export declare const ntohl: typeof htonl;
export declare const ntohs: typeof htons;
export declare const O_ACCMODE = 3;
export declare const O_APPEND = 1024;
export declare const O_CLOEXEC = 524288;
export declare const O_CREAT = 64;
export declare const O_DIRECTORY = 65536;
export declare const O_EXCL = 128;
export declare const O_NOFOLLOW = 131072;
export declare const O_NONBLOCK = 2048;
export declare const O_RDONLY = 0;
export declare const O_RDWR = 2;
export declare const O_TRUNC = 512;
export declare const O_WRONLY = 1;
export declare const OPEN_MAX = 1024;
export declare interface OpenFile {
    readonly file: HostFile;
    flags: number;
    position: number;
}
export declare interface Origins {
    capture(): unknown;
    describe(token: unknown): string[];
}
export declare class OutOfMemory extends Error {
    readonly name = "OutOfMemory";
    constructor(size: number, purpose: string);
}
export declare const PAGE_SIZE = 4096;
export declare class Pages {
    private readonly wasm;
    private readonly source;
    readonly maxBytes: number;
    private readonly states;
    private readonly runs;
    private readonly reclaimers;
    private owned;
    private untouched;
    stats(): {
        ownedBytes: number;
        usedBytes: number;
    };
    alloc(size: number, alignment?: number): Ptr;
    allocZeroed(size: number, alignment?: number): Ptr;
    extend(end: Ptr, size: number): boolean;
    free(ptr: Ptr, size: number): void;
    onPressure(reclaim: (exhausted: boolean) => void): () => void;
    validate(): void;
    private checkTaken;
    private take;
    private markFree;
    private makeRoom;
}
export declare const PATH_MAX = 4096;
export declare class Platform implements Disposable {
    readonly memory: Memory;
    readonly heap: Heap;
    readonly pages: Pages;
    readonly host: Host;
    readonly tracker: BlockTracker;
    readonly allocators: Allocators;
    readonly conditions: Conditions;
    readonly syscalls: Syscalls;
    readonly process: Process;
    readonly checker: Checker | undefined;
    private readonly installer;
    private readonly cleanUps;
    private readonly statics;
    private readonly scratchStack;
    use<Api, Options>(plugin: Plugin_2<Api, Options>, options?: NoInfer<Options>): Api;
    syscall(number: number, ...args: number[]): SyscallResult;
    scratch(): Scratch;
    scratch<Result>(work: (scratch: Scratch) => Result): Result;
    allocStatic(size: number): Ptr;
    isMapped(ptr: Ptr, size: number): boolean;
    leaks(): LiveBlock[];
    onDispose(cleanUp: () => void): void;
    [Symbol.dispose](): void;
}
export declare interface PlatformOptions extends AddressSpaceOptions {
    readonly host?: Host;
    readonly heap?: AllocatorDefinition;
    readonly checked?: boolean;
}
declare interface Plugin_2<Api = unknown, Options = never> {
    readonly name: string;
    readonly requires?: readonly Plugin_2[];
    readonly setup: (platform: Platform, options?: Options) => Api;
}
export { Plugin_2 as Plugin };
export declare class PluginError extends Error {
    readonly plugin: string;
    readonly name = "PluginError";
    constructor(plugin: string, problem: string, options?: ErrorOptions);
}
export declare const POLLERR = 8;
export declare const pollfd: StructLayout<{
    readonly fd: "i32";
    readonly events: "u16";
    readonly revents: "u16";
}>;
export declare const POLLHUP = 16;
export declare const POLLIN = 1;
export declare const POLLNVAL = 32;
export declare const POLLOUT = 4;
export declare interface Posix {
    lookupHost(name: string): number | undefined;
    lookupService(name: string, protocol: "tcp" | "udp"): number | undefined;
    lookupUser(who?: string | number): User | undefined;
    sigaction(signal: number, action?: SignalAction): SignalAction | undefined;
    raise(signal: number): void;
    deliverSignals(): void;
    mayRestart(): boolean;
    whyUnavailable(service: ServiceName): string | undefined;
}
export declare const posix: Plugin_2<Posix, never>;
export declare class Process {
    cwd: string;
    umask: number;
    private readonly table;
    add(file: HostFile, flags: number): number;
    get(fd: number): OpenFile;
    descriptors(): number[];
    private discard;
}
export declare class ProcessExit extends Error {
    readonly status: number;
    readonly name = "ProcessExit";
    constructor(status: number);
}
export declare const PROT_NONE = 0;
export declare const PROT_READ = 1;
export declare const PROT_WRITE = 2;
export declare type Ptr = number;
export declare const R_OK = 4;
export declare function readVarargs(memory: Memory, args: readonly Vararg[]): VarargReader;
export declare function recordHeap(platform: Platform): HeapRecorder;
export declare interface RegionLock {
    readonly type: number;
    readonly start: bigint;
    readonly length: bigint;
}
export declare const RLIM_INFINITY = 4294967295;
export declare const rlimit: StructLayout<{
    readonly rlim_cur: "u32";
    readonly rlim_max: "u32";
}>;
export declare const RLIMIT_AS = 9;
export declare const RLIMIT_DATA = 2;
export declare const RLIMIT_NOFILE = 7;
export declare const RLIMIT_STACK = 3;
export declare const S_IFBLK = 24576;
export declare const S_IFCHR = 8192;
export declare const S_IFDIR = 16384;
export declare const S_IFIFO = 4096;
export declare const S_IFLNK = 40960;
export declare const S_IFMT = 61440;
export declare const S_IFREG = 32768;
export declare const S_IFSOCK = 49152;
declare interface Scalars {
    u8: number;
    i8: number;
    u16: number;
    i16: number;
    u32: number;
    i32: number;
    u64: bigint;
    i64: bigint;
    f32: number;
    f64: number;
    ptr: number;
}
export declare function scanDigits(source: DigitSource, start: number, base: number): ScannedDigits;
export declare interface ScannedDigits {
    readonly length: number;
    readonly value: number;
    readonly wrapped: number;
}
export declare class Scratch implements Disposable {
    private readonly stack;
    private start;
    private end;
    private spilled;
    private open;
    alloc(size: number): Ptr;
    cell(value?: number): Ptr;
    string(text: Str): Ptr;
    strings(texts: readonly Str[]): Ptr;
    bytes(bytes: ArrayLike<number>): Ptr;
    struct<T>(layout: Layout<T>, value?: LayoutInput<T>): Ptr;
    [Symbol.dispose](): void;
    private take;
    private spill;
}
export declare const SEEK_CUR = 1;
export declare const SEEK_END = 2;
export declare const SEEK_SET = 0;
export declare type ServiceName = "network" | "locks" | "users" | "signals";
export declare function shortenTransfers(platform: Platform, maxBytes: number): Disposable;
export declare const SHUT_RD = 0;
export declare const SHUT_RDWR = 2;
export declare const SHUT_WR = 1;
export declare const SIGABRT = 6;
export declare const SIGALRM = 14;
export declare const SIGBUS = 7;
export declare const SIGCHLD = 17;
export declare const SIGCONT = 18;
export declare const SIGFPE = 8;
export declare const SIGHUP = 1;
export declare const SIGILL = 4;
export declare const SIGINT = 2;
export declare const SIGIO = 29;
export declare const SIGKILL = 9;
export declare interface SignalAction {
    readonly handler: ((signal: number) => void) | "default" | "ignore";
    readonly restart?: boolean;
}
export declare interface SignalWatch {
    take(): boolean;
    stop(): void;
}
export declare const SIGPIPE = 13;
export declare const SIGPROF = 27;
export declare const SIGPWR = 30;
export declare const SIGQUIT = 3;
export declare const SIGSEGV = 11;
export declare const SIGSTKFLT = 16;
export declare const SIGSTOP = 19;
export declare const SIGSYS = 31;
export declare const SIGTERM = 15;
export declare const SIGTRAP = 5;
export declare const SIGTSTP = 20;
export declare const SIGTTIN = 21;
export declare const SIGTTOU = 22;
export declare const SIGURG = 23;
export declare const SIGUSR1 = 10;
export declare const SIGUSR2 = 12;
export declare const SIGVTALRM = 26;
export declare const SIGWINCH = 28;
export declare const SIGXCPU = 24;
export declare const SIGXFSZ = 25;
export declare const SO_BROADCAST = 6;
export declare const SO_ERROR = 4;
export declare const SO_KEEPALIVE = 9;
export declare const SO_RCVBUF = 8;
export declare const SO_RCVTIMEO = 20;
export declare const SO_REUSEADDR = 2;
export declare const SO_REUSEPORT = 15;
export declare const SO_SNDBUF = 7;
export declare const SO_SNDTIMEO = 21;
export declare const SO_TYPE = 3;
export declare const SOCK_CLOEXEC = 524288;
export declare const SOCK_DGRAM = 2;
export declare const SOCK_NONBLOCK = 2048;
export declare const SOCK_STREAM = 1;
export declare const sockaddr_in: StructLayout<{
    readonly sin_family: "u16";
    readonly sin_port: "u16";
    readonly sin_addr: "u32";
    readonly sin_zero: Layout<Uint8Array<ArrayBufferLike>>;
}>;
export declare const SOL_SOCKET = 1;
export declare const stat64: StructLayout<{
    readonly st_dev: "u64";
    readonly __pad0: "u32";
    readonly __st_ino: "u32";
    readonly st_mode: "u32";
    readonly st_nlink: "u32";
    readonly st_uid: "u32";
    readonly st_gid: "u32";
    readonly st_rdev: "u64";
    readonly __pad3: "u32";
    readonly st_size: "i64";
    readonly st_blksize: "u32";
    readonly st_blocks: "u64";
    readonly st_atim: StructLayout<{
        readonly tv_sec: "i32";
        readonly tv_nsec: "i32";
    }>;
    readonly st_mtim: StructLayout<{
        readonly tv_sec: "i32";
        readonly tv_nsec: "i32";
    }>;
    readonly st_ctim: StructLayout<{
        readonly tv_sec: "i32";
        readonly tv_nsec: "i32";
    }>;
    readonly st_ino: "u64";
}>;
export declare const STDERR_FILENO = 2;
export declare const STDIN_FILENO = 0;
export declare interface Stdio extends StreamBacking {
    fopen(path: Str, mode: Str, errorOut?: Ptr): Ptr;
    fdopen(fd: number, mode: Str): Ptr;
    fputs(text: Str, fp: Ptr): number;
    fputc(c: number, fp: Ptr): number;
    fprintf(fp: Ptr, format: Str, ...args: Vararg[]): number;
    writeBytes(bytes: Uint8Array, fp: Ptr): number;
    setBacking(backing: StreamBacking): () => void;
}
export declare const stdio: Plugin_2<Stdio>;
export declare const STDOUT_FILENO = 1;
export declare type Str = Ptr | string;
export declare interface StreamBacking {
    readonly stdin: Ptr;
    readonly stdout: Ptr;
    readonly stderr: Ptr;
    fdopen(fd: number, mode: Ptr): Ptr;
    fclose(fp: Ptr): number;
    fflush(fp: Ptr): number;
    fread(buffer: Ptr, size: number, count: number, fp: Ptr): number;
    fwrite(buffer: Ptr, size: number, count: number, fp: Ptr): number;
    fgets(buffer: Ptr, n: number, fp: Ptr): Ptr;
    fgetc(fp: Ptr): number;
    fseek(fp: Ptr, offset: number, whence: number): number;
    ftell(fp: Ptr): number;
    feof(fp: Ptr): number;
    ferror(fp: Ptr): number;
    clearerr(fp: Ptr): void;
    fileno(fp: Ptr): number;
    fwritable(fp: Ptr): number;
}
export declare function struct<const F extends Fields>(abi: Abi, fields: F, options?: StructOptions): StructLayout<F>;
export declare interface StructLayout<F extends Fields = Fields> extends Layout<Values<F>> {
    readonly kind: "struct" | "union";
    readonly abi: Abi;
    readonly fields: F;
    readonly offsets: {
        readonly [Name in keyof F]: number;
    };
    get<Name extends keyof F & string>(memory: Memory, ptr: Ptr, name: Name): ValueOf<F[Name]>;
    set<Name extends keyof F & string>(memory: Memory, ptr: Ptr, name: Name, value: LayoutInput<ValueOf<F[Name]>>): void;
}
export declare interface StructOptions {
    readonly align?: number;
}
export declare function sweepAllocations(work: (platform: Platform, trial: AllocationFault) => void, options?: PlatformOptions): SweepResult;
export declare interface SweepProblem {
    readonly allocation: number;
    readonly kind: "crash" | "leak";
    readonly error?: unknown;
    readonly leaks?: readonly LiveBlock[];
}
export declare interface SweepResult {
    readonly allocations: number;
    readonly problems: readonly SweepProblem[];
}
export declare interface SyncFs {
    readonly constants?: object;
    openSync(path: string, flags: number, mode: number): number;
    closeSync(fd: number): void;
    readSync(fd: number, into: Uint8Array, offset: number, length: number, position: number | null): number;
    writeSync(fd: number, from: Uint8Array, offset: number, length: number, position?: number | null): number;
    fstatSync(fd: number): FileStatus;
    ftruncateSync(fd: number, size: number): void;
    fsyncSync(fd: number): void;
    statSync(path: string): FileStatus;
    lstatSync(path: string): FileStatus;
    readdirSync(path: string): readonly unknown[];
    readlinkSync(path: string): unknown;
    accessSync(path: string, mode: number): void;
    chmodSync(path: string, mode: number): void;
    utimesSync(path: string, accessed: number, modified: number): void;
    mkdirSync(path: string, mode: number): unknown;
    rmdirSync(path: string): void;
    unlinkSync(path: string): void;
    renameSync(from: string, to: string): void;
    linkSync(from: string, to: string): void;
    symlinkSync(target: string, path: string): void;
}
export declare const SYS__llseek = 140;
export declare const SYS_accept4 = 364;
export declare const SYS_access = 33;
export declare const SYS_alarm = 27;
export declare const SYS_bind = 361;
export declare const SYS_brk = 45;
export declare const SYS_chdir = 12;
export declare const SYS_chmod = 15;
export declare const SYS_clock_gettime = 265;
export declare const SYS_clock_gettime64 = 403;
export declare const SYS_close = 6;
export declare const SYS_connect = 362;
export declare const SYS_dup = 41;
export declare const SYS_dup2 = 63;
export declare const SYS_exit = 1;
export declare const SYS_exit_group = 252;
export declare const SYS_fcntl64 = 221;
export declare const SYS_fstat64 = 197;
export declare const SYS_fsync = 118;
export declare const SYS_ftruncate = 93;
export declare const SYS_ftruncate64 = 194;
export declare const SYS_getcwd = 183;
export declare const SYS_getdents64 = 220;
export declare const SYS_getgid32 = 200;
export declare const SYS_getpeername = 368;
export declare const SYS_getpid = 20;
export declare const SYS_getrandom = 355;
export declare const SYS_getsockname = 367;
export declare const SYS_getsockopt = 365;
export declare const SYS_gettimeofday = 78;
export declare const SYS_getuid32 = 199;
export declare const SYS_ioctl = 54;
export declare const SYS_kill = 37;
export declare const SYS_link = 9;
export declare const SYS_listen = 363;
export declare const SYS_lseek = 19;
export declare const SYS_lstat64 = 196;
export declare const SYS_mkdir = 39;
export declare const SYS_mmap2 = 192;
export declare const SYS_munmap = 91;
export declare const SYS_nanosleep = 162;
export declare const SYS_open = 5;
export declare const SYS_pause = 29;
export declare const SYS_pipe = 42;
export declare const SYS_poll = 168;
export declare const SYS_pread64 = 180;
export declare const SYS_pwrite64 = 181;
export declare const SYS_read = 3;
export declare const SYS_readlink = 85;
export declare const SYS_readv = 145;
export declare const SYS_recvfrom = 371;
export declare const SYS_rename = 38;
export declare const SYS_rmdir = 40;
export declare const SYS_sendto = 369;
export declare const SYS_setsockopt = 366;
export declare const SYS_shutdown = 373;
export declare const SYS_socket = 359;
export declare const SYS_stat64 = 195;
export declare const SYS_symlink = 83;
export declare const SYS_ugetrlimit = 191;
export declare const SYS_umask = 60;
export declare const SYS_uname = 122;
export declare const SYS_unlink = 10;
export declare const SYS_utimes = 271;
export declare const SYS_write = 4;
export declare const SYS_writev = 146;
export declare interface SyscallDefinition {
    readonly number: number;
    readonly name: string;
    readonly params?: readonly SyscallParam[];
    readonly returns?: "int" | "ptr" | "octal";
    readonly handler: (...args: number[]) => number;
}
export declare interface SyscallFaultOptions {
    readonly nth?: number;
}
export declare type SyscallInterceptor = (number: number, args: readonly number[], proceed: (args: readonly number[]) => number) => number;
export declare type SyscallParam = "int" | "uint" | "hex" | "octal" | "ptr" | "path" | "in" | "out";
export declare interface SyscallResult {
    readonly ret: number;
    readonly error: number;
}
export declare class Syscalls {
    private readonly installer;
    private readonly byNumber;
    private interceptors;
    register(definition: SyscallDefinition): void;
    find(call: number | string): SyscallDefinition | undefined;
    intercept(interceptor: SyscallInterceptor): () => void;
    private dispatch;
}
export declare class SystemError extends Error {
    readonly errno: number;
    readonly name = "SystemError";
    constructor(errno: number, message?: string);
}
export declare interface SystemFacts {
    readonly name: string;
    readonly release: string;
    readonly version: string;
    readonly hostname: string;
    readonly machine: string;
    readonly cpuCount: number;
}
export declare const TCGETS = 21505;
export declare const TCP_NODELAY = 1;
export declare interface TerminalSize {
    readonly columns: number;
    readonly rows: number;
}
export declare const termios: StructLayout<{
    readonly c_iflag: "u32";
    readonly c_oflag: "u32";
    readonly c_cflag: "u32";
    readonly c_lflag: "u32";
    readonly c_line: "u8";
    readonly c_cc: Layout<Uint8Array<ArrayBufferLike>>;
}>;
export declare const timespec: StructLayout<{
    readonly tv_sec: "i32";
    readonly tv_nsec: "i32";
}>;
export declare const timespec64: StructLayout<{
    readonly tv_sec: "i64";
    readonly tv_nsec: "i64";
}>;
export declare const timeval: StructLayout<{
    readonly tv_sec: "i32";
    readonly tv_usec: "i32";
}>;
export declare const TIOCGWINSZ = 21523;
export declare function traceCalls(platform: Platform, api: object, write?: TraceWriter): Disposable;
export declare function traceSyscalls(platform: Platform, write?: TraceWriter): Disposable;
export declare type TraceWriter = (line: string) => void;
export declare function union<const F extends Fields>(abi: Abi, fields: F, options?: StructOptions): StructLayout<F>;
export declare interface User {
    readonly name: string;
    readonly uid: number;
    readonly gid: number;
    readonly home: string;
    readonly shell: string;
}
export declare function utf8Length(text: string): number;
export declare const utsname: StructLayout<{
    readonly sysname: Layout<string>;
    readonly nodename: Layout<string>;
    readonly release: Layout<string>;
    readonly version: Layout<string>;
    readonly machine: Layout<string>;
    readonly domainname: Layout<string>;
}>;
export declare class VaList {
    readonly address: Ptr;
    constructor(address: Ptr);
}
export declare type ValueOf<Type> = Type extends keyof Scalars ? Scalars[Type] : Type extends {
    read(...args: never[]): infer Value;
} ? Value : never;
declare type Values<F extends Fields> = {
    -readonly [Name in keyof F]: ValueOf<F[Name]>;
};
export declare type Vararg = number | bigint | string | VaList;
export declare interface VarargReader {
    readonly exhausted: boolean;
    int(): number;
    int64(): bigint;
    double(): number;
    string(): Str;
}
export declare interface Variable {
    readonly kind: "variable";
    readonly declaration: string;
    readonly usedBy: readonly string[];
}
export declare function variable(declaration: string, usedBy: readonly string[]): Variable;
export declare const W_OK = 2;
export declare const winsize: StructLayout<{
    readonly ws_row: "u16";
    readonly ws_col: "u16";
    readonly ws_xpixel: "u16";
    readonly ws_ypixel: "u16";
}>;
export declare const X_OK = 1;
export {};
