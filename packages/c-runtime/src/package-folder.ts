import { fileURLToPath } from 'node:url';

/** Where this package is. This module is one folder deep, both as source and once built. */
export const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
