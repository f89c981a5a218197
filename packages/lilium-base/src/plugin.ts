import { definePlugin } from '@undercroft/platform-x86';
import { type ConfigCalls, configCalls } from './config/calls.js';
import type { ContextCalls } from './ctx/api.js';
import { contextCalls } from './ctx/calls.js';
import { type ExceptionCalls, exceptionCalls } from './exception/calls.js';
import { Delivery } from './exception/delivery.js';
import { type HandleCalls, handleCalls } from './hdl/calls.js';
import { type InfoCalls, infoCalls } from './info/calls.js';
import { ProcessState } from './process/state.js';
import { type Services, services } from './services.js';
import { onProgramEnd } from './support/program-end.js';
import { installBaseFunctions } from './syscall/base-functions.js';
import { type DispatchCalls, dispatchCalls } from './syscall/calls.js';
import { Dispatcher } from './syscall/dispatcher.js';
import { Subsystems } from './syscall/subsystems.js';
import type { Uuid } from './types/uuid.js';

/** The API of the `lilium` plugin. */
export interface Lilium
  extends HandleCalls, ContextCalls, InfoCalls, ConfigCalls, ExceptionCalls, DispatchCalls, Services {}

/** Options of the `lilium` plugin. */
export interface LiliumOptions {
  /** The primary principal of the process and its first thread. By default they have none. */
  readonly principal?: Uuid;
}

/** Lilium's base subsystem. The platform is one process, whose first thread holds every permission. */
export const lilium = /* @__PURE__ */ definePlugin({
  name: 'lilium',
  optionNames: ['principal'],
  setup(platform, options?: LiliumOptions): Lilium {
    const state = new ProcessState(platform, options?.principal);
    const delivery = new Delivery(state);
    const subsystems = new Subsystems();
    const dispatcher = new Dispatcher(state, subsystems);
    const api: Lilium = {
      ...handleCalls(state),
      ...contextCalls(state),
      ...infoCalls(state, subsystems),
      ...configCalls(state),
      ...exceptionCalls(state, delivery),
      ...dispatchCalls(state, dispatcher),
      ...services(state, delivery, subsystems, dispatcher),
    };
    installBaseFunctions(api, state, dispatcher);
    platform.onDispose(() => state.endProcess());
    // The handler is the program's code, so it must not outlive the program, even while objects are closing.
    onProgramEnd(platform, () => (delivery.handler = null));
    return api;
  },
});
