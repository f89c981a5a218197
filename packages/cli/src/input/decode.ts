import { isUtf8 } from 'node:buffer';

/** The bytes are no text, or their encoding cannot be told. The message reads on from the file's name. */
export class NotText extends Error {}

/** A file's text, and how it was saved. */
export interface Decoded {
  /** UTF-8 with no byte-order mark and no NUL. */
  readonly bytes: Buffer;
  readonly encoding: string;
}

/** UTF-32LE's mark begins with UTF-16LE's, so it comes first. */
const MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ['UTF-32LE', [0xff, 0xfe, 0, 0]],
  ['UTF-32BE', [0, 0, 0xfe, 0xff]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
  ['UTF-8', [0xef, 0xbb, 0xbf]],
];

/** How much of a file is looked at to tell what it is. */
const SAMPLE_BYTES = 65_536;

/** Text as UTF-8. A byte-order mark decides the encoding; then `declared`; then the bytes themselves. */
export function decodeText(raw: Buffer, declared?: string): Decoded {
  const [marked, mark = []] = MARKS.find(([, mark]) => mark.every((byte, i) => raw[i] === byte)) ?? [];
  const encoding = marked ?? declared ?? detect(raw);
  const bytes = toUtf8(raw.subarray(mark.length), encoding);
  if (bytes.includes(0)) throw binary();
  return { bytes, encoding };
}

/** Whether `decodeText` can be told to use this encoding. */
export function isEncoding(name: string): boolean {
  try {
    return isUtf32(name) || new TextDecoder(name).encoding !== '';
  } catch {
    return false;
  }
}

function detect(raw: Buffer): string {
  if (raw.includes(0)) return detectUtf16(raw);
  if (isUtf8(raw)) return 'UTF-8';
  if (hasManyControls(raw.toString('latin1', 0, SAMPLE_BYTES))) throw binary();
  // Accented letters in a code page seldom form valid sequences, so a file with mostly valid ones is damaged UTF-8.
  const first = raw.findIndex((byte) => byte >= 0x80);
  const foreign = raw.toString('utf8', first, first + SAMPLE_BYTES).match(/\P{ASCII}/gu) ?? [];
  const invalid = foreign.filter((character) => character === '\uFFFD').length;
  return invalid * 2 > foreign.length ? 'Windows-1252' : 'UTF-8';
}

/** With no mark, UTF-16 shows itself by the NULs of its ASCII characters, which all lie on one side. */
function detectUtf16(raw: Buffer): string {
  const sample = raw.subarray(0, SAMPLE_BYTES);
  const nuls = [0, 0];
  for (let i = 0; i < sample.length; i++) if (sample[i] === 0) nuls[i & 1]++;
  const most = Math.max(...nuls);
  const encoding = nuls[1] === most ? 'UTF-16LE' : 'UTF-16BE';
  const text = new TextDecoder(encoding).decode(sample);
  // ASCII with a few NULs would pass for Chinese, so text that is not mostly Latin must at least have spaces or lines.
  const plausible = most * 2 > text.length || (most > 1 && /[ \n]/.test(text));
  if (raw.length % 2 !== 0 || Math.min(...nuls) * 4 >= most || !plausible || hasManyControls(text)) throw binary();
  return encoding;
}

function hasManyControls(sample: string): boolean {
  // eslint-disable-next-line no-control-regex -- all but those that text has: backspace to return, and escape
  return (sample.match(/[\0-\x07\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0) * 50 > sample.length;
}

function toUtf8(raw: Buffer, encoding: string): Buffer {
  if (encoding === 'UTF-8') {
    if (isUtf8(raw)) return raw;
    throw new NotText(`line ${firstBadLine(raw)} is not valid UTF-8; repair it, or name the encoding with --encoding`);
  }
  try {
    if (isUtf32(encoding)) return Buffer.from(decodeUtf32(raw, /le$/i.test(encoding)));
    // Without `stream`, some versions of Node decode Windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    return Buffer.from(decoder.decode(raw, { stream: true }) + decoder.decode());
  } catch {
    throw new NotText(`not valid ${encoding}; it may be cut short, or binary`);
  }
}

function isUtf32(encoding: string): boolean {
  return /^utf-32[lb]e$/i.test(encoding);
}

/** `TextDecoder` has no UTF-32. A cut or out-of-range unit throws. */
function decodeUtf32(raw: Buffer, littleEndian: boolean): string {
  const pieces = [];
  for (let at = 0; at < raw.length;) {
    const points = [];
    for (; at < raw.length && points.length < 4096; at += 4) {
      points.push(littleEndian ? raw.readUInt32LE(at) : raw.readUInt32BE(at));
    }
    pieces.push(String.fromCodePoint(...points));
  }
  return pieces.join('');
}

function firstBadLine(raw: Buffer): number {
  for (let line = 1, start = 0; ; line++) {
    const end = raw.indexOf(0x0a, start);
    if (end < 0 || !isUtf8(raw.subarray(start, end))) return line;
    start = end + 1;
  }
}

function binary(): NotText {
  return new NotText('a binary file, not text: it has NULs or many control bytes');
}
