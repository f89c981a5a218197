export { manualClock } from './clocks.js';
export {
  type DiskStatus,
  type ExactStatus,
  exactStatus,
  type FileStatus,
  type FileTimes,
  type FolderEntry,
  type HostFile,
  identityOf,
  isType,
  type TerminalSize,
} from './files.js';
export type { Clock, SystemFacts, TimeZones } from './host.js';
export { type CapturedOutput, capturedOutput, givenInput } from './streams.js';
export type { SyncFs } from './sync-fs.js';
