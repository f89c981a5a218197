import { byteKernels, createPlatform } from '@undercroft/platform-x86';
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
      const platform = createPlatform();
      const { heap } = platform;
      const kernels = platform.use(byteKernels);
      return kernels.length(heap.allocString('hello'));
    },
  },
  peers: [],
};
