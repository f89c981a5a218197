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
export { type AbiTable, type Adapter, type CallContext, type CFunction, defineAbi, type EntryPoint } from './table.js';
