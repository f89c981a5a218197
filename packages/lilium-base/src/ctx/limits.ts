/** The resource limits, each with its place in a context's `limits`. */
export const Limit = {
  LIVE_HANDLES: 0,
  LIVE_SHARED_HANDLES: 1,
  PROCESS_RESOURCE_MEMORY: 2,
  PROCESS_PHYSICAL_MEMORY: 3,
  AllocateThreadKMem: 4,
} as const;

export function findLimit(name: string): number | undefined {
  return Object.hasOwn(Limit, name) ? Limit[name as keyof typeof Limit] : undefined;
}

/** What counts against the limits. A context shares this with the one it came from, until it is detached. */
export class Usage {
  handles = 0;
  sharedHandles = 0;
}
