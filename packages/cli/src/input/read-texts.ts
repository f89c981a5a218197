import { createReadStream } from 'node:fs';
import { kbad_data } from '@undercroft/kcore';
import type { Platform } from '@undercroft/platform-x86';
import { CommandError } from '../command-error.js';
import { type Decoded, decodeText, NotText } from './decode.js';
import { inputError, nativePath } from './files.js';
import { standardInput } from './standard-input.js';

/** The most text that is read, over all files, counted as UTF-8. */
export const MAX_TEXT_MIB = 64;
const MAX_TEXT_BYTES = MAX_TEXT_MIB * 2 ** 20;

/** A file's text, with the name to show for it. */
export interface TextFile extends Decoded {
  readonly name: string;
}

/** Reads files as people save them; `-` is standard input. It throws a `CommandError` for the first bad one. */
export async function readTexts(platform: Platform, paths: readonly string[], encoding?: string): Promise<TextFile[]> {
  const files: TextFile[] = [];
  let room = MAX_TEXT_BYTES;
  for (const path of paths) {
    const name = path === '-' ? 'standard input' : path;
    try {
      const raw = await readUpTo(
        path === '-' ? standardInput(platform) : createReadStream(nativePath(path), { highWaterMark: 2 ** 20 }),
        room,
      );
      const text = raw && decodeText(raw, encoding);
      if (!text || text.bytes.length > room) {
        const what = files.length > 0 ? 'the files together are' : 'the text is';
        throw new NotText(`${what} over the size limit of ${MAX_TEXT_MIB} MiB`);
      }
      room -= text.bytes.length;
      files.push({ name, ...text });
    } catch (error) {
      throw error instanceof NotText
        ? new CommandError(kbad_data, `${name}: ${error.message}`)
        : inputError(name, error);
    }
  }
  return files;
}

/** The stream's bytes, or `undefined` as soon as they cannot decode to `room` bytes or fewer. */
async function readUpTo(
  stream: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  room: number,
): Promise<Buffer | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    // UTF-32 and its mark shrink the most.
    if (size > 4 * room + 4) return undefined;
  }
  return Buffer.concat(chunks, size);
}
