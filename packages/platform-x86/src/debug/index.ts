export {
  type AllocationFault,
  failAllocation,
  sweepAllocations,
  type SweepProblem,
  type SweepResult,
} from './allocation-faults.js';
export { type HeapRecorder, type HeapReportOptions, recordHeap } from './heap-recorder.js';
export {
  /** @deprecated Plumbing of the reports, which stays only for the programs that use it. */
  escapeHtml,
  /** @deprecated Plumbing of the reports, which stays only for the programs that use it. */
  formatSize,
} from './heap-report.js';
export { formatLeaks } from './leak-report.js';
export { failSyscall, shortenTransfers, type SyscallFaultOptions } from './syscall-faults.js';
export { traceCalls, traceSyscalls, type TraceWriter } from './trace.js';
