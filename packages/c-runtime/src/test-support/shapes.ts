import { definePlugin, formatBytes, struct, SYS_exit, SYS_write } from '@undercroft/platform-x86';
import { constants, cStruct, defineAbi, enumeration, variable } from '@undercroft/platform-x86/abi';

const point = struct('wasm32', { x: 'i16', y: 'f64' });

/** A third party's plugin, with a function for each way in which a value can cross. */
const shapes = definePlugin({
  name: 'shapes',
  setup(platform) {
    const write = (bytes) => platform.scratch((s) => platform.syscall(SYS_write, 1, s.bytes(bytes), bytes.length).ret);
    return {
      tally: 5,
      bump() {
        this.tally *= 2;
      },
      swap: ({ x, y }) => ({ x: y, y: x }),
      nextId: ({ id }) => ({ id: id + 1 }),
      halve: (value) => value / 2n,
      describe: (...values) => values.join(' '),
      map: (change, value) => (change ? change(value, 2n ** 40n) : value),
      same: (fn) => fn,
      say: (format, args) => write(formatBytes(platform, format, [args])),
      closeBadly: () => platform.syscall(6, 99).ret,
      quit: (status) => platform.syscall(SYS_exit, status),
      attempt(work) {
        try {
          work();
        } catch (error) {
          if (error !== 'given up') throw error;
        }
      },
      atDisposal: (work) => platform.onDispose(work),
      giveUp() {
        throw 'given up';
      },
    };
  },
});

export const abi = defineAbi({
  plugin: shapes,
  headers: {
    'shapes.h': [
      '#include <stdbool.h>',
      constants({ SHAPES_NAME: 'é "q" \\ ??/', SHAPES_MIN: -(2 ** 31), SHAPES_MAX: 2n ** 64n - 1n }),
      enumeration('side', { LEFT: -1, RIGHT: 1 }),
      cStruct('point', point, 'short x; double y'),
      cStruct('handle', struct('wasm32', { id: 'u32' }), 'unsigned id'),
      'typedef point (*mapper)(point, long long)',
      variable('int tally', ['bump']),
      'void bump(void)',
      'point swap(point p)',
      'handle nextId(handle h)',
      'uint64_t halve(uint64_t value)',
      'const char *describe(signed char a, unsigned short b, unsigned c, void *d, bool e, float f, side g)',
      'point map(mapper change, point p)',
      'mapper same(mapper fn)',
      'int say(const char *format, ...)',
      'int closeBadly(void)',
      'void quit(int status)',
      'void attempt(void (*work)(void))',
      'void giveUp(void)',
      'void atDisposal(void (*work)(void))',
    ],
  },
});
