type AnyFunction = (...args: unknown[]) => unknown;

/**
 * Routes the calls of each function in a plugin's API through `around`, in place, so that holders of the object
 * see the change. Accessors and classes are left alone. Returns a function that undoes it.
 */
export function wrapFunctions(
  api: unknown,
  around: (name: string, args: unknown[], proceed: () => unknown) => unknown,
): () => void {
  const originals: Record<string, AnyFunction> = {};
  if (typeof api !== 'object' || api === null) return () => undefined;
  for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(api))) {
    if (typeof property.value !== 'function' || !property.writable) continue;
    const original = property.value as AnyFunction;
    if (Object.getOwnPropertyDescriptor(original, 'prototype')?.writable === false) continue;
    originals[name] = original;
    const wrapper = (...args: unknown[]): unknown => around(name, args, () => original.apply(api, args));
    Object.assign(api, { [name]: Object.defineProperty(wrapper, 'length', { value: original.length }) });
  }
  return () => void Object.assign(api, originals);
}
