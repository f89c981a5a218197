import { readFileSync } from 'node:fs';

interface Manifest {
  readonly version: string;
  readonly dependencies: Readonly<Record<string, string>>;
}

/** A file or folder of this package. This module is one folder deep, both as source and once built. */
export function ownFile(name: string): URL {
  return new URL(`../${name}`, import.meta.url);
}

/** This package's `package.json`. */
export function manifest(): Manifest {
  return JSON.parse(readFileSync(ownFile('package.json'), 'utf8')) as Manifest;
}
