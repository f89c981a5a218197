export type {
  ChildRequest,
  Database,
  Endpoint,
  HostChild,
  HostChildren,
  HostLocks,
  HostNetwork,
  HostServices,
  HostSignals,
  HostSocket,
  InheritedDescriptor,
  RegionLock,
  ServiceName,
  SignalWatch,
  User,
} from '../core.js';
export { htonl, htons, ntohl, ntohs } from './addresses.js';
export * from '../linux/posix-constants.js';
export { type Posix, posix } from './plugin.js';
export type { HandlerCaller } from './signal-calls.js';
export type { SignalAction } from './signals.js';
export * from '../linux/posix-structs.js';
