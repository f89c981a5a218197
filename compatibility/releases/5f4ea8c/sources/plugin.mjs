import { defaultHeap, definePlugin } from 'undercroft';

export const twin = definePlugin({
  name: 'twin',
  setup: (platform) => void platform.allocators.register({ ...defaultHeap, name: 'twin' }),
});
