import { kstrConditions, type kstr as KstrStruct } from '@undercroft/kcore';
import { kmem } from '@undercroft/kmem';
import { byteKernels, definePlugin, TextScans } from '@undercroft/platform-x86';
import { structAccess } from './functions/arguments.js';
import { type BufferFunctions, bufferFunctions } from './functions/buffers.js';
import { type ChainFunctions, chainFunctions } from './functions/chains.js';
import { type IntegerFunctions, integerFunctions } from './functions/integers.js';
import { type SearchFunctions, searchFunctions } from './functions/search.js';
import { type StringFunctions, stringFunctions } from './functions/strings.js';

/** The functions of kstr. */
export interface KstrApi extends StringFunctions, SearchFunctions, BufferFunctions, ChainFunctions, IntegerFunctions {}

/** The struct, which has the name of its module. */
export type kstr = KstrStruct;

/** libk's strings, buffers and chains. */
export const kstr = /* @__PURE__ */ definePlugin({
  name: 'kstr',
  requires: [byteKernels, kmem],
  optionNames: [],
  setup(platform): KstrApi {
    platform.conditions.register(kstrConditions);
    const structs = structAccess(platform);
    const scans = new TextScans(platform.memory, platform.use(byteKernels));
    return {
      ...stringFunctions(platform, scans),
      ...searchFunctions(platform, scans),
      ...bufferFunctions(platform, structs),
      ...chainFunctions(platform, structs),
      ...integerFunctions(platform, structs),
    };
  },
});
