import type { Platform, PlatformOptions } from '../platform.js';
import { defineBrk } from './brk.js';
import { defineDescriptorCalls } from './descriptor-calls.js';
import { Kernel } from './kernel.js';
import { defineMappingCalls } from './mapping-calls.js';
import { definePipe } from './pipe.js';
import { Process } from './process.js';
import { defineStatusCalls } from './status-calls.js';
import { defineSystemCalls } from './system-calls.js';
import { defineTransferCalls } from './transfer-calls.js';

/** Registers the calls that every platform has, and returns the state that they share. */
export function installSyscalls(platform: Platform, options: PlatformOptions): Process {
  const kernel = new Kernel(platform, new Process(platform.host));
  defineBrk(kernel, options.malloc !== undefined);
  defineMappingCalls(kernel);
  defineTransferCalls(kernel);
  defineDescriptorCalls(kernel);
  definePipe(kernel);
  defineStatusCalls(kernel);
  defineSystemCalls(kernel);
  return kernel.process;
}
