export type { DefaultHost } from './bare-host.js';
export { manualClock } from './clocks.js';
export { defaultHost, type DefaultHostOptions } from './default-host.js';
export type {
  Clock,
  FileStatus,
  FolderEntry,
  Host,
  HostFile,
  HostFileSystem,
  SystemFacts,
  TerminalSize,
} from './host.js';
export { type CapturedOutput, capturedOutput, givenInput } from './streams.js';
export type { SyncFs } from './sync-fs.js';
