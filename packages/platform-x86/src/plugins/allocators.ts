import { asText, checkOptions } from '../arguments.js';
import { checkSize } from '../errors.js';
import type { Allocator, AllocatorContext, AllocatorDefinition } from '../heap/allocator.js';
import type { Claim, Registrar } from '../registrar.js';

/** Throws a `TypeError` unless the argument called `name` is a kind of allocator. */
export function checkDefinition(definition: AllocatorDefinition, name: string): void {
  asText(definition?.name, `${name}.name`);
  if (typeof definition.create !== 'function') throw new TypeError(`${name} needs a create function`);
}

/** The kinds of allocator on a platform, in the order of registration. */
export class Allocators implements Iterable<AllocatorDefinition> {
  private readonly byName = new Map<string, Claim<AllocatorDefinition>>();

  /** @internal */
  constructor(
    private readonly registrar: Registrar,
    private readonly context: AllocatorContext,
  ) {}

  /** Adds a kind. Its name must be new. */
  register(definition: AllocatorDefinition): void {
    checkDefinition(definition, 'definition');
    this.registrar.claim(this.byName, definition.name, definition, `the allocator '${definition.name}'`);
  }

  /** Makes a new, empty allocator of the named kind. */
  create(name: string, options?: Pick<AllocatorContext, 'maxBlockSize'>): Allocator {
    checkOptions(options, ['maxBlockSize']);
    checkSize(options?.maxBlockSize ?? 0, 'maxBlockSize');
    const found = this.byName.get(asText(name, 'name'));
    if (!found)
      throw new RangeError(`no allocator is named '${name}'; there are ${[...this.byName.keys()].join(', ')}`);
    return found.value.create({ ...this.context, ...options });
  }

  /** Each registered kind. */
  *[Symbol.iterator](): Iterator<AllocatorDefinition> {
    for (const { value } of this.byName.values()) yield value;
  }
}
