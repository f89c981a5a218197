export {
  type Constants,
  constants,
  type CStruct,
  cStruct,
  type Declaration,
  type Enumeration,
  enumeration,
  type Variable,
  variable,
} from './declarations.js';
export { SET_SLOTS_SIZE, stringKernels } from './string-kernels.js';
export {
  type AbiTable,
  type Adapter,
  type CallContext,
  type CFunction,
  defineAbi,
  type EntryPoint,
  type HotFunctions,
} from './table.js';
