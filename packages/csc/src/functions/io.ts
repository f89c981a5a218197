import {
  EBADF,
  formatBytes,
  type Ptr,
  STDERR_FILENO,
  STDOUT_FILENO,
  type Str,
  type Vararg,
} from '@undercroft/platform-x86';
import { CSC_BADARG } from '../constants.js';
import { readBuffer, writeBuffer } from '../formats/buffer-format.js';
import { readFrom } from '../formats/record-reader.js';
import { readByteText, toByteText, writeByteText } from '../support/byte-text.js';
import type { Context } from '../support/context.js';
import { reporting } from '../support/handles.js';
import { readLine, readSome } from '../support/input.js';
import { writeTo } from '../support/output.js';

/** Messages, whole reads, and buffers as text. The four that print return a status, which C does not see. */
export interface IoFunctions {
  /** `printf` to standard output, after "csc-INFO-csu: ". */
  CSCioInfoPrint(cscPtr: Str, csuPtr: Str, fmtPtr: Str, ...args: Vararg[]): number;
  /** `printf` to standard output, after "csc-WARN-csu: ". */
  CSCioWarnPrint(cscPtr: Str, csuPtr: Str, fmtPtr: Str, ...args: Vararg[]): number;
  /** `printf` to standard error, after "csc-ERROR-csu: ". */
  CSCioErrorPrint(cscPtr: Str, csuPtr: Str, fmtPtr: Str, ...args: Vararg[]): number;
  /** Prints a request to report a bug in the program `csciPtr`, version `identPtr`, on standard error. */
  CSCioSoftwareError(identPtr: Str, csciPtr: Str, fmtPtr: Str, ...args: Vararg[]): number;
  /** Reads `size` bytes, or up to the end of input, and returns how many. A read error gives 0, and a bad argument -1. */
  CSCioRead(fd: number, bufPtr: Ptr, size: number): number;
  /** Reads a line, with its newline and a NUL, into a new memlist block. Returns its length: 0 at the end, -1 on error. */
  CSCioReadLine(fd: number, bufPtrPtr: Ptr, memList: Ptr, tagData: number): number;
  /** Writes the size on one line, and the bytes in hex on the next. */
  CSCioBufWrite(fd: number, dataPtr: Ptr, size: number): number;
  /** Reads what `CSCioBufWrite` wrote, and nothing after it, into a new memlist block. */
  CSCioBufRead(fd: number, dataPtrPtr: Ptr, sizePtr: Ptr, memList: Ptr, tagData: number): number;
}

export function ioFunctions(context: Context): IoFunctions {
  const { platform, memory, memLists } = context;
  const textOf = (text: Str): string => (text === 0 ? '(null)' : readByteText(platform, text));

  const print = reporting((fd: number, before: string, format: Str, args: Vararg[], after: string) => {
    const message = format === 0 ? '' : toByteText(formatBytes(platform, format, args));
    return writeTo(context, fd, (output) => output.text(before + message + after));
  });

  function printer(fd: number, level: string): IoFunctions['CSCioInfoPrint'] {
    return (csc, csu, format, ...args) => print(fd, `${textOf(csc)}-${level}-${textOf(csu)}: `, format, args, '');
  }

  const takeLine = memLists.guard(({ contents }, fd: number, bufPtrPtr: Ptr, tag: number) => {
    if (bufPtrPtr === 0) return -1;
    memory.check(bufPtrPtr, 4);
    const { line, error } = readLine(platform, fd);
    if (error !== 0) {
      context.explain(`can't read descriptor ${fd}`, error);
      return -1;
    }
    if (line !== '') memory.setU32(bufPtrPtr, writeByteText(memory, contents.alloc(line.length + 1, tag), line));
    return line.length;
  }, -1);

  const takeBuffer = memLists.guard(({ contents }, fd: number, dataPtrPtr: Ptr, sizePtr: Ptr, tag: number) => {
    if (dataPtrPtr === 0 || sizePtr === 0) return CSC_BADARG;
    memory.check(dataPtrPtr, 4);
    memory.check(sizePtr, 4);
    return readFrom(context, fd, (reader) => {
      const bytes = readBuffer(reader);
      const data = contents.alloc(bytes.length, tag);
      memory.writeBytes(data, bytes);
      memory.setU32(dataPtrPtr, data);
      memory.setU32(sizePtr, bytes.length);
    });
  });

  return {
    CSCioInfoPrint: printer(STDOUT_FILENO, 'INFO'),
    CSCioWarnPrint: printer(STDOUT_FILENO, 'WARN'),
    CSCioErrorPrint: printer(STDERR_FILENO, 'ERROR'),
    CSCioSoftwareError(ident, csci, format, ...args) {
      const request =
        `\t-- Please report this to the maintainer(s) of ${textOf(csci)}.\n` +
        '\t-- Please include the command-line invocation, the conditions under\n' +
        '\t-- which this error happened, and the following version description:\n' +
        `\t${textOf(ident)}\n\n`;
      return print(
        STDERR_FILENO,
        `\n${textOf(csci)}-ERROR-softwareError: INTERNAL SOFTWARE ERROR.\n`,
        format,
        args,
        request,
      );
    },
    CSCioRead(fd, bufPtr, size) {
      const wanted = size >>> 0;
      if (fd < 0) context.explain(`can't read descriptor ${fd}`, EBADF);
      if (fd < 0 || bufPtr === 0 || wanted === 0) return -1;
      let done = 0;
      while (done < wanted) {
        const { ret, error } = readSome(platform, fd, bufPtr + done, wanted - done, done > 0);
        if (error !== 0) {
          context.explain(`can't read descriptor ${fd}`, error);
          return 0;
        }
        if (ret === 0) break;
        done += ret;
      }
      return done;
    },
    CSCioReadLine: (fd, bufPtrPtr, memList, tagData) => takeLine(memList, fd, bufPtrPtr, tagData),
    CSCioBufWrite: reporting((fd, dataPtr, size) => {
      if (dataPtr === 0 || size >>> 0 === 0) return CSC_BADARG;
      memory.check(dataPtr, size >>> 0);
      return writeTo(context, fd, (output) => writeBuffer(output, dataPtr, size >>> 0));
    }),
    CSCioBufRead: (fd, dataPtrPtr, sizePtr, memList, tagData) => takeBuffer(memList, fd, dataPtrPtr, sizePtr, tagData),
  };
}
