// The judge of types, on the first release's own declarations with changes planted in them.
import { expect, test } from 'vitest';
import { releases } from './support/releases.js';
import { readDeclarations, typeJudge } from './support/type-breaks.js';

const PLATFORM = '@undercroft/platform-x86';
const release = releases.find(({ name }) => name === '5f4ea8c');

function breaksAfter(changes) {
  const today = readDeclarations(release);
  for (const [from, to, name = PLATFORM] of changes) {
    expect(today.get(name)).toMatch(from);
    today.set(name, today.get(name).replace(from, to));
  }
  return [...today.keys()].flatMap(typeJudge(release, today));
}

/** By what the report must say. */
const BREAKS = {
  "has no exported member 'escapeHtml'": ['function escapeHtml', 'function quoteMarkup'],
  "has no exported member 'TraceWriter'": ['export declare type TraceWriter', 'type Writer'],
  'Memory.fill: is gone': ['    fill(ptr', '    private fill(ptr'],
  'Memory.readString: today': ['readString(text: Str', 'readString(text: Ptr'],
  'Memory.writeString: takes fewer': ['text: string, capacity?: number', 'text: string'],
  'Pages.alloc: today': ['alloc(size: number, alignment?', 'alloc(size: number, alignment'],
  'errnoName: today': ['errnoName(errno: number): string', 'errnoName(errno: number): string | undefined'],
  'SyscallResult.ret: today': ['readonly ret: number', 'readonly ret: number | bigint'],
  'Host.locale: is new': ['interface Host {', 'interface Host { locale: string;'],
  'HostFileSystem.mkdirAt: is new': ['interface HostFileSystem {', 'interface HostFileSystem { mkdirAt(): void;'],
  'Clock.sleep(nanoseconds): today': ['sleep(nanoseconds: bigint', 'sleep(nanoseconds: bigint | number'],
  'PlatformOptions.checked: is gone': ['readonly checked?: boolean;', ''],
  'NodeHostOptions.root: today': ['readonly root?: string', 'readonly root: string'],
  'Process.cwd: became read-only': ['    cwd: string;', '    readonly cwd: string;'],
  'SystemError: today': ['constructor(errno: number, message?', 'constructor(errno: 1 | 2, message?'],
  'Vararg: today': ['type Vararg = number | bigint', 'type Vararg = number'],
  'FaultKind: today': ['"null" | "out-of-bounds"', '"out-of-bounds"'],
  'Kmem.kmheapa: today': ['kmheapa(size: number): kmres', 'kmheapa(size: number): kmres | null', '@undercroft/kmem'],
};

test('each kind of break is reported', () => {
  const reported = breaksAfter(Object.values(BREAKS));
  expect(Object.keys(BREAKS).filter((words) => !reported.some((line) => line.includes(words)))).toEqual([]);
});

test('additions, wider parameters, narrower results and private changes are no breaks', () => {
  expect(
    breaksAfter([
      ['export declare type Ptr', 'export declare function added(): void;\nexport declare type Ptr'],
      ['class Platform implements Disposable {', 'class Platform { added(): void; private more;'],
      ['private readonly installer;', ''],
      [/class Syscalls \{[^]*?(?= {4}register)/, 'interface Syscalls {'],
      ['interface Host {', 'interface Host { locale?: string;'],
      ['interface Kernels {', 'interface Kernels { added(): void;'],
      ['interface SyscallResult {', 'interface SyscallResult { added: number;'],
      ['allocBytes(bytes: ArrayLike<number>)', 'allocBytes(bytes: ArrayLike<number> | ArrayBuffer, added?: number)'],
      ['readonly root?: string', 'readonly root?: string | URL'],
      ['errnoNamed(name: string): number | undefined', 'errnoNamed(name: string): number'],
      ['type FaultKind = ', 'type FaultKind = "added" | '],
      [
        'utf8Length(text: string): number;',
        'utf8Length(text: string): number;\nexport declare function utf8Length(code: number): 1;',
      ],
    ]),
  ).toEqual([]);
});
