import { keykos, LLI } from '@undercroft/keykos';
import { createPlatform } from '@undercroft/platform-x86';
import { type Race, seededRandom, type Workload } from '../race.js';

interface Terms extends Workload {
  readonly terms: Uint32Array;
}

/** Sums the 64-bit products of pairs of 32-bit terms. The answer is the sum's two words, added. */
export const longIntegers: Race<Terms> = {
  name: 'lli',
  title: 'KeyKOS lli: multiply and add',
  unit: 'product',
  workloads(scale) {
    const random = seededRandom();
    const operations = Math.ceil(10_000 * scale);
    const terms = Uint32Array.from({ length: 2 * operations }, () => random(2 ** 32));
    let sum = 0n;
    for (let at = 0; at < terms.length; at += 2) sum += BigInt(terms[at]) * BigInt(terms[at + 1]);
    return [{ terms, operations, answer: fold(sum % 2n ** 64n) }];
  },
  ours: {
    name: 'llitimes, lliadd',
    prepare({ terms }) {
      const platform = createPlatform();
      const [k, { memory, heap }] = [platform.use(keykos), platform];
      const [sum, product] = [heap.alloc(LLI.size), heap.alloc(LLI.size)];
      return () => {
        memory.fill(sum, 0, LLI.size);
        for (let at = 0; at < terms.length; at += 2) {
          k.llitimes(terms[at], terms[at + 1], product);
          k.lliadd(sum, product);
        }
        const { hi, low } = LLI.read(memory, sum);
        return hi + low;
      };
    },
  },
  peers: [
    {
      name: 'BigInt, masked',
      prepare({ terms }) {
        return () => {
          let sum = 0n;
          for (let at = 0; at < terms.length; at += 2) {
            sum = (sum + BigInt(terms[at]) * BigInt(terms[at + 1])) & 0xffff_ffff_ffff_ffffn;
          }
          return fold(sum);
        };
      },
    },
    {
      // V8 compiles this form to machine instructions on registers.
      name: 'BigInt.asUintN',
      advantage:
        'V8 turns that form into machine instructions on registers. An `LLI` lies in memory, and a product and a sum ' +
        'take nine checked accesses. Other forms of BigInt allocate.',
      prepare({ terms }) {
        return () => {
          let sum = 0n;
          for (let at = 0; at < terms.length; at += 2) {
            sum = BigInt.asUintN(64, sum + BigInt(terms[at]) * BigInt(terms[at + 1]));
          }
          return fold(sum);
        };
      },
    },
  ],
};

function fold(sum: bigint): number {
  return Number(sum >> 32n) + Number(sum & 0xffffffffn);
}
