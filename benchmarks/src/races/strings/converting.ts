import type { Race, Workload } from '../race.js';
import type { Arena } from './arena.js';
import { shortStrings } from './texts.js';

interface Strings extends Workload {
  readonly strings: readonly string[];
}

/** The bytes set aside for each string. */
const STRIDE = 32;

function withAnswers(scale: number, answerOf: (text: string) => number): Strings[] {
  const strings = shortStrings(scale);
  return [{ strings, operations: strings.length, answer: strings.reduce((sum, text) => sum + answerOf(text), 0) }];
}

function laidOut(strings: readonly string[]): Uint8Array {
  const bytes = Buffer.alloc(strings.length * STRIDE);
  strings.forEach((text, index) => bytes.write(text, index * STRIDE));
  return new Uint8Array(bytes);
}

/** Decodes terminated strings. Reading a character of each makes V8 finish any string that it built lazily. */
export function reading({ platform }: Arena): Race<Strings> {
  return {
    name: 'read-string',
    method: 'The short strings have 4 to 24 characters, and one in eight is not ASCII.',
    title: 'Reading short strings',
    unit: 'string',
    workloads: (scale) => withAnswers(scale, (text) => text.length + text.charCodeAt(text.length - 1)),
    ours: {
      name: 'memory.readString',
      prepare({ strings }) {
        const [{ memory }, start] = [platform, platform.heap.allocBytes(laidOut(strings))];
        return () => {
          let sum = 0;
          for (let index = 0; index < strings.length; index++) {
            const text = memory.readString(start + index * STRIDE);
            sum += text.length + text.charCodeAt(text.length - 1);
          }
          return sum;
        };
      },
    },
    peers: [
      {
        name: 'TextDecoder',
        prepare({ strings }) {
          const [bytes, decoder] = [laidOut(strings), new TextDecoder()];
          return () => {
            let sum = 0;
            for (let at = 0; at < bytes.length; at += STRIDE) {
              let end = at;
              while (bytes[end] !== 0) end++;
              const text = decoder.decode(bytes.subarray(at, end));
              sum += text.length + text.charCodeAt(text.length - 1);
            }
            return sum;
          };
        },
      },
    ],
  };
}

/** Encodes strings with a terminator, and reads back the last byte of each. */
export function writing({ platform }: Arena): Race<Strings> {
  return {
    name: 'write-string',
    title: 'Writing short strings',
    unit: 'string',
    workloads: (scale) => withAnswers(scale, (text) => Buffer.byteLength(text) + (Buffer.from(text).at(-1) ?? 0)),
    ours: {
      name: 'memory.writeString',
      prepare({ strings }) {
        const [{ memory }, start] = [platform, platform.heap.alloc(strings.length * STRIDE)];
        return () => {
          let sum = 0;
          for (let index = 0; index < strings.length; index++) {
            const at = start + index * STRIDE;
            const size = memory.writeString(at, strings[index], STRIDE);
            sum += size + memory.getU8(at + size - 1);
          }
          return sum;
        };
      },
    },
    peers: [
      {
        name: 'TextEncoder.encodeInto',
        prepare({ strings }) {
          const [bytes, encoder] = [new Uint8Array(strings.length * STRIDE), new TextEncoder()];
          return () => {
            let sum = 0;
            for (let index = 0; index < strings.length; index++) {
              const at = index * STRIDE;
              const size = encoder.encodeInto(strings[index], bytes.subarray(at, at + STRIDE - 1)).written;
              bytes[at + size] = 0;
              sum += size + bytes[at + size - 1];
            }
            return sum;
          };
        },
      },
    ],
  };
}
