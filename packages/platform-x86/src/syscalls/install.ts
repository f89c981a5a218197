import { defineBrk } from './brk.js';
import { defineDescriptorCalls } from './descriptor-calls.js';
import type { Machine } from './machine.js';
import { defineMappingCalls } from './mapping-calls.js';
import { definePipe } from './pipe.js';
import { defineProcessCalls } from './process-calls.js';
import { defineStatusCalls } from './status-calls.js';
import { defineTimeCalls } from './time-calls.js';
import { defineTransferCalls } from './transfer-calls.js';

/**
 * Registers the calls that every platform has. Those that version 0.1.0 lacked are offered and not defined,
 * because a plugin of that time may register the number itself.
 */
export function installSyscalls(machine: Machine, underGuest: boolean): void {
  defineBrk(machine, underGuest);
  defineMappingCalls(machine);
  defineTransferCalls(machine);
  defineDescriptorCalls(machine);
  definePipe(machine);
  defineStatusCalls(machine);
  defineProcessCalls(machine);
  defineTimeCalls(machine);
}
