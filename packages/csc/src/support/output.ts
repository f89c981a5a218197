import { type Ptr, writeAll } from '@undercroft/platform-x86';
import { CSC_ERROR, CSC_OK } from '../constants.js';
import type { Context } from './context.js';

const BUFFER_SIZE = 4096;
const HEX_DIGITS = '0123456789ABCDEF';

/** Gathers byte text into large writes to a descriptor. After a failure it drops the rest. */
export class Output {
  error = 0;
  private readonly buffer = new Uint8Array(BUFFER_SIZE);
  private used = 0;

  constructor(
    private readonly context: Context,
    private readonly fd: number,
  ) {}

  text(text: string): void {
    for (let at = 0; at < text.length; at++) this.byte(text.charCodeAt(at));
  }

  /** Two upper-case digits for each byte. */
  hex(bytes: Uint8Array): void {
    for (const byte of bytes) {
      this.byte(HEX_DIGITS.charCodeAt(byte >> 4));
      this.byte(HEX_DIGITS.charCodeAt(byte & 15));
    }
  }

  /** Like `hex`, for bytes in the address space. */
  hexAt(data: Ptr, size: number): void {
    for (let done = 0; done < size && this.error === 0; done += BUFFER_SIZE) {
      this.hex(this.context.memory.readBytes(data + done, Math.min(BUFFER_SIZE, size - done)));
    }
  }

  /** Makes sure that the next `size` bytes go out in one write. */
  keepTogether(size: number): void {
    if (this.used + size > BUFFER_SIZE) this.flush();
  }

  flush(): void {
    const { platform } = this.context;
    const size = this.used;
    this.used = 0;
    if (this.error !== 0) return;
    const bytes = this.buffer.subarray(0, size);
    this.error = platform.scratch((scratch) => writeAll(platform, this.fd, scratch.bytes(bytes), size)).error;
  }

  private byte(byte: number): void {
    if (this.used === BUFFER_SIZE) this.flush();
    this.buffer[this.used++] = byte;
  }
}

/** Sends what `write` produces to a descriptor, and returns the status. */
export function writeTo(context: Context, fd: number, write: (output: Output) => void): number {
  return context.transfer(fd, () => {
    const output = new Output(context, fd);
    write(output);
    output.flush();
    if (output.error === 0) return CSC_OK;
    context.explain(`can't write to descriptor ${fd}`, output.error);
    return CSC_ERROR;
  });
}
