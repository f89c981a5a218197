// Right and wrong values for a slot, which is a parameter or a property as `Declarations` describes it.

/** The values that have no meaning in a slot, by label. Those with an obvious one, like `true` for 1, are left out. */
export function wrongValues({ kinds, optional, written }) {
  if (kinds.has('anything')) return {};
  const takes = (...names) => names.some((name) => kinds.has(name));
  const values = {};
  if (!takes('string') || /\bChar\b/.test(written)) values.text = 'ada';
  if (!takes('number', 'boolean', 'bigint')) values.number = 7;
  if (!takes('object')) values.object = {};
  if (!takes('object', 'array', 'bytes')) values.array = [];
  if (!takes('function', 'object')) values.function = () => 0;
  if (!optional && !takes('null', 'boolean')) values.undefined = undefined;
  if (takes('number') && !takes('boolean')) values.NaN = NaN;
  return values;
}

/** A value of the right type, so that a call gets as far as the wrong one. `sampleOf` may know a better one. */
export function rightValue(slot, platform, sampleOf) {
  const { kinds, literal, optional, written } = slot;
  const sample = sampleOf(slot);
  if (sample) return sample.value;
  if (optional) return undefined;
  if (literal !== undefined) return literal;
  if (kinds.has('string')) return 'a';
  if (kinds.has('number')) return written === 'number' ? 1 : platform.heap.calloc(1, 512);
  if (kinds.has('boolean')) return false;
  if (kinds.has('bigint')) return 1n;
  if (kinds.has('function')) return () => 0;
  if (kinds.has('bytes')) return Uint8Array.of(1);
  if (kinds.has('array')) return [];
  if (written === 'Platform') return platform;
  if (written === 'Memory') return platform.memory;
  return rightRecord(slot, platform, sampleOf);
}

/** Like `rightValue`, for a slot that takes a plain object, even an optional one. */
export function rightRecord(slot, platform, sampleOf) {
  const required = (slot.fields() ?? []).filter((field) => !field.optional);
  return Object.fromEntries(required.map((field) => [field.name, rightValue(field, platform, sampleOf)]));
}
