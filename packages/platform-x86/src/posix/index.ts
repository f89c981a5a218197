export type {
  Endpoint,
  HostLocks,
  HostNetwork,
  HostServices,
  HostSignals,
  HostSocket,
  RegionLock,
  ServiceName,
  SignalWatch,
  User,
} from '../core.js';
export { htonl, htons, ntohl, ntohs } from './addresses.js';
export * from '../linux/posix-constants.js';
export { type Posix, posix } from './plugin.js';
export type { SignalAction } from './signals.js';
export * from '../linux/posix-structs.js';
