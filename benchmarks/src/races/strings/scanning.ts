import { isUtf8 } from 'node:buffer';
import { cportlib } from '@undercroft/cportlib';
import { byteKernels, type Platform } from '@undercroft/platform-x86';
import type { Race, Workload } from '../race.js';
import type { Arena, Text } from './arena.js';
import { mixedScripts, realText } from './texts.js';

const SHORT_STRINGS = 1024;

/** A byte that no text has. */
const MARK = 1;

const WIDER_VECTORS =
  "WebAssembly's vectors have 128 bits, and Node's native routine uses the widest that the processor has.";
const SAME_ROUTINE =
  "On `nodeHost` the kernels hand long inputs to this same routine of Node's, after some work of their own.";

/** Why Node's routine can win: on a host that lends it to the kernels, the race times it on both sides. */
function nodeAdvantage({ host }: Platform): string {
  return host.findByte ? SAME_ROUTINE : WIDER_VECTORS;
}

/** Measures many short strings that lie end to end. */
export function shortLength({ platform }: Arena): Race<Text> {
  return {
    name: 'short-length',
    title: 'Length of a 15-byte string',
    unit: 'string',
    workloads(scale) {
      const size = Math.ceil(15 * scale);
      const text = `${realText(1).slice(0, size)}\0`.repeat(SHORT_STRINGS);
      return [{ text, operations: SHORT_STRINGS, answer: size * SHORT_STRINGS }];
    },
    ours: {
      name: 'kernels.length',
      prepare({ text }) {
        const { heap } = platform;
        const kernels = platform.use(byteKernels);
        const start = heap.allocString(text);
        const [end, stride] = [start + text.length, text.length / SHORT_STRINGS];
        return () => {
          let sum = 0;
          for (let at = start; at < end; at += stride) sum += kernels.length(at);
          return sum;
        };
      },
    },
    peers: [
      {
        name: 'Buffer.indexOf',
        prepare({ text }) {
          const [bytes, stride] = [Buffer.from(text), text.length / SHORT_STRINGS];
          return () => {
            let sum = 0;
            for (let at = 0; at < bytes.length; at += stride) sum += bytes.indexOf(0, at) - at;
            return sum;
          };
        },
      },
    ],
  };
}

function longText(scale: number): Text[] {
  const text = realText(scale);
  return [{ text: text + String.fromCharCode(MARK), operations: text.length / 1024, answer: text.length }];
}

/** Measures one long string. */
export function longLength(arena: Arena, name: string, title: string): Race<Text> {
  return {
    name,
    title,
    unit: 'KiB',
    workloads: (scale) => longText(scale).map((workload) => ({ ...workload, text: workload.text.slice(0, -1) })),
    ours: {
      name: 'kernels.length',
      prepare({ text }) {
        const { heap } = arena.platform;
        const kernels = arena.platform.use(byteKernels);
        const ptr = heap.allocString(text);
        return () => kernels.length(ptr);
      },
    },
    peers: [
      {
        name: 'Buffer.indexOf',
        advantage: nodeAdvantage(arena.platform),
        prepare({ text }) {
          const bytes = Buffer.from(`${text}\0`);
          return () => bytes.indexOf(0);
        },
      },
      {
        name: 'strlen (wasi-libc)',
        prepare({ text }) {
          const [{ strlen }, ptr] = [arena.libc.c, arena.libc.allocString(text)];
          return () => strlen(ptr);
        },
      },
    ],
  };
}

/** Finds the last byte of a long text. */
export function byteSearch(arena: Arena, name: string, title: string): Race<Text> {
  return {
    name,
    title,
    unit: 'KiB',
    workloads: longText,
    ours: {
      name: 'cportlib memchr',
      prepare({ text }) {
        const [c, ptr] = [arena.platform.use(cportlib), arena.platform.heap.allocString(text)];
        return () => c.memchr(ptr, MARK, text.length) - ptr;
      },
    },
    peers: [
      {
        name: 'Buffer.indexOf',
        advantage: nodeAdvantage(arena.platform),
        prepare({ text }) {
          const bytes = Buffer.from(text);
          return () => bytes.indexOf(MARK);
        },
      },
      {
        name: 'memchr (wasi-libc)',
        prepare({ text }) {
          const [{ memchr }, ptr] = [arena.libc.c, arena.libc.allocString(text)];
          return () => memchr(ptr, MARK, text.length) - ptr;
        },
      },
    ],
  };
}

/** Validates a text whole, and again without the last byte of its last character. Only the first is valid. */
export function validation({ platform }: Arena, name: string, title: string): Race<Workload & { bytes: Buffer }> {
  return {
    name,
    title,
    unit: 'KiB',
    workloads(scale) {
      const bytes = Buffer.concat([mixedScripts(scale), Buffer.from('é')]);
      return [{ bytes, operations: (2 * bytes.length) / 1024, answer: 1 }];
    },
    ours: {
      name: 'kernels.isUtf8',
      prepare({ bytes }) {
        const [kernels, ptr] = [platform.use(byteKernels), platform.heap.allocBytes(bytes)];
        return () => Number(kernels.isUtf8(ptr, bytes.length)) - Number(kernels.isUtf8(ptr, bytes.length - 1));
      },
    },
    peers: [
      {
        name: 'buffer.isUtf8',
        advantage: nodeAdvantage(platform),
        prepare({ bytes }) {
          const cut = bytes.subarray(0, -1);
          return () => Number(isUtf8(bytes)) - Number(isUtf8(cut));
        },
      },
    ],
  };
}
