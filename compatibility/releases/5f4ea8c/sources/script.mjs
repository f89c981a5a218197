import { kcore } from '@undercroft/kcore';

export function entry({ platform, args, std }) {
  const { heap } = platform;
  if (args[1] === 'throws') throw new Error('on purpose');
  if (args[1] === 'careless') platform.memory.setU8(heap.alloc(1), 0);
  platform.use(kcore).kiosendall(std, `hello, ${args[1]}\n`);
  return 0;
}
