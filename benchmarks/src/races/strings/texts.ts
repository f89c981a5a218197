import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HOME } from '../modules.js';
import { seededRandom } from '../race.js';

const LONG_TEXT_BYTES = 256 * 1024;

/** Latin, Cyrillic, Greek, Arabic, Devanagari, Japanese and emoji: sequences of every length. */
const FOREIGN_WORDS = ['mémoire', 'память', 'μνήμη', 'ذاكرة', 'स्मृति', '記憶装置', 'Größe', '🏰🗝️'];

/** Real prose and code, in ASCII: the corpus of `undercroft compare`, repeated up to 256 KiB at scale 1. */
export function realText(scale: number): string {
  const text = readFileSync(join(HOME, '../packages/cli/corpus/text.txt'), 'utf8').replace(/[^\n -~]/g, '');
  return ''.padEnd(LONG_TEXT_BYTES * scale, text);
}

/** Words of many scripts in random order, half of them English: 256 KiB at scale 1. */
export function mixedScripts(scale: number): Buffer {
  const random = seededRandom();
  const english = realText(1).split(/\s+/);
  const words: string[] = [];
  for (let size = 0; size < LONG_TEXT_BYTES * scale; size += Buffer.byteLength(words[words.length - 1])) {
    words.push(`${random(2) ? english[random(english.length)] : FOREIGN_WORDS[random(FOREIGN_WORDS.length)]} `);
  }
  return Buffer.from(words.join(''));
}

/** 1,024 strings of 4 to 24 characters at scale 1. One in eight is not ASCII. */
export function shortStrings(scale: number): string[] {
  const random = seededRandom();
  const text = Buffer.from(realText(1));
  return Array.from({ length: Math.ceil(1024 * scale) }, () => {
    if (random(8) === 0) return FOREIGN_WORDS[random(FOREIGN_WORDS.length)];
    const start = random(text.length - 24);
    return text.toString('latin1', start, start + 4 + random(21));
  });
}
