export {
  type Constants,
  constants,
  type CStruct,
  cStruct,
  type Declaration,
  type Enumeration,
  enumeration,
  type RestKind,
  type Variable,
  variable,
  type Variadic,
  variadic,
} from './declarations.js';
export { type AbiTable, type Adapter, type CallContext, type CFunction, defineAbi, type EntryPoint } from './table.js';
