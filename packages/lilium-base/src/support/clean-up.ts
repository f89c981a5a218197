/** Calls `cleanUp` for every item, even past one that throws. The first error is thrown at the end. */
export function cleanUpAll<Item>(items: Iterable<Item>, cleanUp: (item: Item) => void): void {
  const errors: unknown[] = [];
  for (const item of items) {
    try {
      cleanUp(item);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
