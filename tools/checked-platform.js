// Stands in for the platform package in the `checked` test project, so that the libraries' own tests
// also show that correct programs get no report.
import { createPlatform as create } from '../packages/platform-x86/src/index.ts';

export * from '../packages/platform-x86/src/index.ts';

export function createPlatform(options) {
  return create({ checked: true, ...options });
}
