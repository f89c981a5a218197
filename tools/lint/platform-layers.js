// The order of platform-x86's files and folders, which docs/architecture.md draws.
import { resolve } from 'node:path';

const PUBLIC = ['core.ts', 'linux/index.ts'];

export default {
  root: resolve(import.meta.dirname, '../../packages/platform-x86/src'),
  rows: [
    ['types', 'registrar'],
    ['arguments'],
    ['errors'],
    ['memory'],
    ['layout'],
    ['linux'],
    ['heap', 'kernels', 'scratch'],
    ['checked'],
    ['host'],
    ['syscalls'],
    ['plugins'],
    ['platform'],
    ['core'],
    ['files', 'posix', 'format', 'abi'],
    ['stdio'],
    ['default-host', 'node', 'debug', 'testing'],
    ['index'],
  ],
  only: {
    files: PUBLIC,
    format: PUBLIC,
    abi: PUBLIC,
    stdio: [...PUBLIC, 'format/index.ts'],
    // The last two are what `/posix` exports of `linux/`.
    posix: [...PUBLIC, 'linux/posix-constants.ts', 'linux/posix-structs.ts'],
  },
};
