import { array, struct } from '@undercroft/platform-x86';

/** One call in a batch. `number_and_status` is the function's number going in, and its status coming out. */
export const SystemFunction = /* @__PURE__ */ struct('wasm32', {
  number_and_status: 'i32',
  value: 'ptr',
  params: /* @__PURE__ */ array('wasm32', 'u32', 6),
});
