export { abi } from './table.js';
