import { asUuid, formatUuid, type Uuid, uuidEquals } from '../types/uuid.js';
import * as codes from './codes.js';

/** The name of an exception code, such as `EXCEPT_ABORT`; the UUID's text for one that Lilium does not define. */
export function exceptionName(code: Uuid): string {
  asUuid(code, 'code');
  return Object.entries(codes).find(([, known]) => uuidEquals(known, code))?.[0] ?? formatUuid(code);
}
