import { asCallback, wrongType } from '../arguments.js';
import { wrapFunctions } from '../checked/wrap-functions.js';
import { formatAddress, ProcessExit } from '../errors.js';
import { errnoMessage, errnoName } from '../linux/errno-text.js';
import type { Platform } from '../plugins/contract.js';
import type { SyscallDefinition, SyscallParam, SyscallTable } from '../syscalls/table.js';
import { transferFully } from '../syscalls/until-done.js';
import { quoteAt, quoteIfText, quoteText } from './quote.js';
import { symbolicArgument } from './symbolic.js';

/** Takes each line of a trace, without its newline. */
export type TraceWriter = (line: string) => void;

const SHOWN_DATA = 32;
const SHOWN_PATH = 256;

/** It bypasses the descriptors, so that the trace is not traced and outlasts a program's `close(2)`. */
function standardError({ host }: Platform): TraceWriter {
  return (line) => {
    const bytes = new TextEncoder().encode(`${line}\n`);
    transferFully(bytes.length, (done) => host.stderr.write?.(bytes.subarray(done), null) ?? 0);
  };
}

function showWord(word: number, kind: SyscallParam): string {
  if (kind === 'int') return String(word | 0);
  if (kind === 'uint') return String(word);
  if (kind === 'octal') return word === 0 ? '0' : `0${word.toString(8)}`;
  if (kind === 'hex') return word === 0 ? '0' : `0x${word.toString(16)}`;
  return word === 0 ? 'NULL' : formatAddress(word);
}

function showError(error: number, table: SyscallTable, isLinux: boolean): string {
  if (isLinux) return `-1 ${errnoName(error)} (${errnoMessage(error)})`;
  const described = table.options.describeError?.(error);
  return described ? `${-error} ${described.name} (${described.message})` : String(-error);
}

function showResult(result: number, call: SyscallDefinition | undefined): string {
  return showWord(result, !call?.returns || call.returns === 'int' ? 'uint' : call.returns);
}

function showThrown(error: unknown): string {
  if (error instanceof ProcessExit) return '?';
  return `? <${error instanceof Error ? error.name : 'exception'}>`;
}

/** Writes a line for each system call, in the manner of strace. The default is standard error. */
export function traceSyscalls(platform: Platform, write = standardError(platform)): Disposable {
  asCallback(write, 'write');
  const stop = platform.syscalls.interceptAll((number, args, proceed, table) => {
    const call = table.find(number);
    const isLinux = table === platform.syscalls;
    const name = (isLinux ? '' : `${table.options.name}:`) + (call?.name ?? `syscall_${number}`);
    const params = call?.params ?? args.map((): SyscallParam => 'hex');
    const shown = params.map((kind, i) => {
      if (kind === 'path') return quoteAt(platform, args[i], undefined, SHOWN_PATH) ?? showWord(args[i], kind);
      if (kind === 'in') return quoteAt(platform, args[i], args[i + 1], SHOWN_DATA) ?? showWord(args[i], kind);
      return symbolicArgument(name, i, args[i]) ?? showWord(args[i], kind);
    });
    const report = (outcome: string): void => write(`${name}(${shown.join(', ')}) = ${outcome}`);
    let result: number;
    try {
      result = proceed(args);
    } catch (error) {
      report(showThrown(error));
      throw error;
    }
    const out = params.indexOf('out');
    if (out >= 0 && result >= 0) {
      shown[out] = quoteAt(platform, args[out], Math.min(result, args[out + 1]), SHOWN_DATA) ?? shown[out];
    }
    report(result < 0 ? showError(-result, table, isLinux) : showResult(result, call));
    return result;
  });
  return { [Symbol.dispose]: stop };
}

function showValue(platform: Platform, value: unknown, depth = 0): string {
  if (typeof value === 'string') return quoteText(value, SHOWN_DATA);
  if (typeof value === 'function') return '<function>';
  // Types are unknown here, so a number counts as a pointer if it could be one and is not small.
  if (typeof value === 'number' && value >= 4096 && platform.isMapped(value, 1)) {
    const text = quoteIfText(platform, value, SHOWN_DATA);
    return formatAddress(value) + (text ? ` ${text}` : '');
  }
  if (value === null) return 'NULL';
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  if (typeof value !== 'object') return 'void';
  if (depth > 1 || ArrayBuffer.isView(value)) return '{...}';
  const fields = Object.entries(value).map(
    ([name, field]) => (Array.isArray(value) ? '' : `${name}=`) + showValue(platform, field, depth + 1),
  );
  return `{${[...fields.slice(0, 8), ...(fields.length > 8 ? ['...'] : [])].join(', ')}}`;
}

/** Writes a line for each call of a function in a plugin's API, as it returns. The default is standard error. */
export function traceCalls(platform: Platform, api: object, write = standardError(platform)): Disposable {
  if (!platform?.heap) throw wrongType('platform', 'a Platform', platform);
  if (Object(api) !== api) throw wrongType('api', "a plugin's API", api);
  asCallback(write, 'write');
  const stop = wrapFunctions(api, (name, args, proceed) => {
    const call = `${name}(${args.map((arg) => showValue(platform, arg)).join(', ')})`;
    let result: unknown;
    try {
      result = proceed();
    } catch (error) {
      write(`${call} = ${showThrown(error)}`);
      throw error;
    }
    write(`${call} = ${showValue(platform, result)}`);
    return result;
  });
  return { [Symbol.dispose]: stop };
}
