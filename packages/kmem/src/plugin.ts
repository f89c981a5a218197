import { kmemConditions } from '@undercroft/kcore';
import { definePlugin } from '@undercroft/platform-x86';
import { allocatorDefinitions } from './allocators/definitions.js';
import { type CellFunctions, cellFunctions } from './functions/cells.js';
import { type LinearFunctions, linearFunctions } from './functions/linear.js';
import { type ObjectFunctions, objectFunctions } from './functions/objects.js';
import { type PoolFunctions, poolFunctions } from './functions/pools.js';
import { createState } from './functions/state.js';

/** The functions of kmem. */
export interface Kmem extends LinearFunctions, CellFunctions, PoolFunctions, ObjectFunctions {}

/** libk's five allocators. It takes only constants and layouts from kcore, so that a bundle of it stays small. */
export const kmem = /* @__PURE__ */ definePlugin({
  name: 'kmem',
  optionNames: [],
  setup(platform): Kmem {
    platform.conditions.register(kmemConditions);
    for (const definition of allocatorDefinitions(platform)) platform.allocators.register(definition);
    const state = createState(platform);
    const byKind = { ...linearFunctions(state), ...cellFunctions(state), ...poolFunctions(state) };
    return { ...byKind, ...objectFunctions(state, byKind) };
  },
});
