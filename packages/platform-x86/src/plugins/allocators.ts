import type { Allocator, AllocatorContext, AllocatorDefinition } from '../heap/allocator.js';
import type { Claim, Installer } from './installer.js';

/** The kinds of allocator on a platform, in the order of registration. */
export class Allocators implements Iterable<AllocatorDefinition> {
  private readonly byName = new Map<string, Claim<AllocatorDefinition>>();

  /** @internal */
  constructor(
    private readonly installer: Installer,
    private readonly context: AllocatorContext,
  ) {}

  /** Adds a kind. Its name must be new. */
  register(definition: AllocatorDefinition): void {
    this.installer.claim(this.byName, definition.name, definition, `the allocator '${definition.name}'`);
  }

  /** Makes a new, empty allocator of the named kind. */
  create(name: string, options?: Pick<AllocatorContext, 'maxBlockSize'>): Allocator {
    const found = this.byName.get(name);
    if (!found)
      throw new RangeError(`no allocator is named '${name}'; there are ${[...this.byName.keys()].join(', ')}`);
    return found.value.create({ ...this.context, ...options });
  }

  /** Each registered kind. */
  *[Symbol.iterator](): Iterator<AllocatorDefinition> {
    for (const { value } of this.byName.values()) yield value;
  }
}
