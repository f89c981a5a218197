import {
  EACCES,
  EBADF,
  ENODEV,
  failCall,
  type HostFile,
  identityOf,
  isType,
  type MappingEvent,
  type MappingRequest,
  O_ACCMODE,
  O_RDWR,
  O_WRONLY,
  type OpenFile,
  type Platform,
  type Ptr,
  S_IFCHR,
  S_IFREG,
  SYS_ftruncate,
  SYS_ftruncate64,
  SYS_open,
  SYS_openat,
  SYS_truncate64,
  SystemError,
} from '../core.js';
import { readAt, SharedMapping, withoutAppending } from './shared-mapping.js';

const MAY_TRUNCATE = [SYS_open, SYS_openat, SYS_ftruncate, SYS_ftruncate64, SYS_truncate64];

/**
 * Mappings of files. A private one is a copy. A shared one is written back at `msync`, `munmap` and the end, and is
 * kept in step with the program's own reads and writes of the same bytes.
 */
export function defineFileMappings(platform: Platform): void {
  const { process, memory } = platform;
  const shared = new Set<SharedMapping>();
  const identities = new WeakMap<HostFile, unknown>();

  function identify(file: HostFile): unknown {
    if (!identities.has(file)) identities.set(file, identityOf(file.stat()) ?? file);
    return identities.get(file);
  }

  /** The parts of shared mappings that stand for a range of a file, whichever way that was opened. */
  function partsOf(file: HostFile, offset: number, size: number): SharedMapping[] {
    const same = [...shared].filter((mapping) => identify(mapping.file) === identify(file));
    return same.flatMap((mapping) => mapping.covering(offset, size) ?? []);
  }

  /** Writes the parts' changes, does `work` on the file, and shows them the outcome. */
  function inStep<Result>(parts: SharedMapping[], work?: () => Result): Result | undefined {
    for (const part of parts) part.store();
    const result = work?.();
    for (const part of parts) part.load();
    return result;
  }

  function add(mapping: SharedMapping | undefined): void {
    if (!mapping) return;
    process.retain(mapping.file);
    shared.add(mapping);
  }

  function mapFile({ open, offset, size, isShared, isWritable }: MappingRequest): (ptr: Ptr) => void {
    const { file, flags } = open;
    const mayWrite = (flags & O_ACCMODE) === O_RDWR;
    if ((flags & O_ACCMODE) === O_WRONLY || (isShared && isWritable && !mayWrite)) failCall(EACCES);
    if (!file.read) failCall(EBADF);
    if (isZeroDevice(file)) return () => undefined;
    if (!isType(file.stat(), S_IFREG)) failCall(ENODEV);
    // A host that could not write it back says so now.
    if (isShared && mayWrite) withoutAppending(open, () => undefined);
    return (ptr) => {
      inStep(partsOf(file, offset, size));
      if (!isShared) return readAt(file, memory.view(ptr, size), offset);
      const mapping = new SharedMapping(memory, open, ptr, offset, size, mayWrite ? new Uint8Array(size) : undefined);
      mapping.load();
      add(mapping);
    };
  }

  function change(event: MappingEvent, start: Ptr, end: Ptr): void {
    for (const mapping of [...shared]) {
      const part = mapping.between(start, end);
      if (!part) continue;
      if (event === 'allow writes') {
        if (!part.clean) failCall(EACCES);
        continue;
      }
      const twins = partsOf(part.file, part.offset, part.size);
      if (event === 'sync' || twins.length > 1) inStep(twins);
      else part.store();
      if (event === 'sync') {
        if (part.clean) part.file.sync?.();
        continue;
      }
      shared.delete(mapping);
      add(mapping.between(0, start));
      add(mapping.between(end, Infinity));
      process.release(mapping.file);
    }
  }

  function transfer(open: OpenFile, attempt: () => number, size: number): number {
    if (shared.size === 0) return attempt();
    const position = open.file.seekable ? open.position : open.file.seek?.();
    const parts = position === undefined ? [] : partsOf(open.file, position, size);
    return parts.length > 0 ? (inStep(parts, attempt) as number) : attempt();
  }

  /** What is cut off a file reads as zeros in its mappings, and must not come back if the file grows again. */
  function followTruncation(cut: () => number): number {
    const sizeOf = ({ file }: SharedMapping): number => file.stat().size ?? 0;
    const before = [...shared].map((mapping) => ({ mapping, size: sizeOf(mapping) }));
    const result = cut();
    for (const { mapping, size } of before) mapping.covering(sizeOf(mapping), size - sizeOf(mapping))?.load();
    return result;
  }

  platform.syscalls.intercept((number, args, proceed) =>
    shared.size > 0 && MAY_TRUNCATE.includes(number) ? followTruncation(() => proceed(args)) : proceed(args),
  );
  process.extend((before) => ({
    mapFile,
    mapping(event, ptr, size) {
      before.mapping(event, ptr, size);
      change(event, ptr, ptr + size);
    },
    transfer: (open, writing, attempt, size) =>
      transfer(open, () => before.transfer(open, writing, attempt, size), size),
    exiting() {
      before.exiting();
      for (const mapping of shared) {
        try {
          mapping.store();
        } catch (error) {
          // The changes stay, so disposal tries again and reports the failure.
          if (!(error instanceof SystemError)) throw error;
        }
      }
    },
  }));
  platform.onDispose(() => {
    for (const mapping of shared) {
      platform.onDispose(() => process.release(mapping.file));
      platform.onDispose(() => mapping.store());
    }
    shared.clear();
  });
}

/** `/dev/zero`, which is how old programs ask for anonymous pages. */
function isZeroDevice(file: HostFile): boolean {
  const probe = new Uint8Array(16).fill(1);
  return file.seekable === true && isType(file.stat(), S_IFCHR) && file.read?.(probe, 0) === 16 && !probe.some(Boolean);
}
