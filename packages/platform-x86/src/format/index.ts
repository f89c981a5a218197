export { digitsToBigInt, digitValue, integerText, scanDigits, type ScannedDigits } from './integers.js';
export { FormatError } from './format-error.js';
export { formatBytes, formatText } from './printf.js';
export { readVarargs, VaList, type Vararg, type VarargReader } from './varargs.js';
