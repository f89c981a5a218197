import { asBigInt, wrongType } from '@undercroft/platform-x86';
import { asUuid } from '../types/uuid.js';
import type { ExceptionStatusInfo } from './layouts.js';

/** A checked copy of an `ExceptionStatusInfo` that was given as an object. As in a struct, a number left out is 0. */
export function asExceptionStatus(status: ExceptionStatusInfo, name: string): ExceptionStatusInfo {
  if (typeof status !== 'object' || status === null) throw wrongType(name, 'an ExceptionStatusInfo', status);
  const { except_code, except_info = 0n, except_reason = 0n } = status;
  return {
    except_code: asUuid(except_code, `${name}.except_code`),
    except_info: asBigInt(except_info, `${name}.except_info`),
    except_reason: asBigInt(except_reason, `${name}.except_reason`),
  };
}
