type AnyFunction = (...args: unknown[]) => unknown;

/**
 * Routes the calls of each function in a plugin's API through `around`, in place, so that holders of the object
 * see the change. Each stays the same in all else: its properties, its `this`, and `new`.
 * Accessors and classes are left alone. Returns a function that undoes it.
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
    const apply = (_: AnyFunction, self: unknown, args: unknown[]): unknown =>
      around(name, args, () => Reflect.apply(original, self ?? api, args));
    Object.assign(api, { [name]: new Proxy(original, { apply }) });
  }
  return () => void Object.assign(api, originals);
}
