import { definePlugin, type HostFileSystem } from '../core.js';
import { defineAttributeCalls } from './attribute-calls.js';
import { defineListing } from './listing.js';
import { Lookup } from './lookup.js';
import { defineFileMappings } from './mappings.js';
import { defineOpenCalls } from './open-calls.js';
import { definePathCalls } from './path-calls.js';

/** The system calls that need a file system. */
const fileCalls = /* @__PURE__ */ definePlugin({
  name: 'platform files',
  setup(platform, options?: { files: HostFileSystem; hasOwnOpen: boolean }) {
    const lookup = new Lookup(platform, options?.files as HostFileSystem, options?.hasOwnOpen === true);
    defineOpenCalls(platform, lookup);
    definePathCalls(platform, lookup);
    defineAttributeCalls(platform, lookup);
    defineListing(platform);
    defineFileMappings(platform);
  },
});

/** Files that bring their system calls to each platform whose host has them. */
export function withCalls(files: Omit<HostFileSystem, 'registerCalls'>): HostFileSystem {
  return {
    ...files,
    registerCalls(platform) {
      // `this` has the methods that a user has replaced.
      platform.use(fileCalls, { files: this, hasOwnOpen: this.open !== files.open });
    },
  };
}
