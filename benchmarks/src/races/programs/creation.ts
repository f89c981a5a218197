import { createPlatform } from '@undercroft/platform-x86';
import type { Race } from '../race.js';

/** Makes a platform, and uses its heap and its kernels once. */
export const creation: Race = {
  name: 'create',
  title: 'Creating a platform',
  unit: 'platform',
  fixedSize: true,
  workloads: () => [{ operations: 1, answer: 5 }],
  ours: {
    name: 'createPlatform',
    prepare: () => () => {
      const { kernels, heap } = createPlatform();
      return kernels.length(heap.allocString('hello'));
    },
  },
  peers: [],
};
