import type { SysResult, SysResult2 } from './codes.js';

export function success<Value>(value: Value): SysResult2<Value> {
  return { status: 0, value };
}

export function failure(status: SysResult): SysResult2 {
  return { status, value: 0 };
}
